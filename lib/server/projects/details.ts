import * as z from "zod";
import { originOf, parseSite } from "@/lib/import/merge/site";
import { plainText } from "@/lib/plan/values";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { touchProject } from "@/lib/server/pages/revision";
import { projectNameSchema } from "./schema";

export const projectDetailsSchema = z.object({
  name: projectNameSchema,
  site: plainText("An address").trim(),
});

/** An empty `site` is for a site that does not exist yet. */
export async function changeProjectDetails(
  access: EditorAccess,
  { name, site }: z.output<typeof projectDetailsSchema>,
): Promise<void> {
  const data = { name, site: site ? originOf(parseSite(site)) : null };
  await transaction(async (tx) => {
    const { id } = await touchProject(tx, access, { facts: true });
    await tx.project.update({ where: { id }, data });
  });
}
