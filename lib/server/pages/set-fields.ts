import { InputError } from "@/lib/plan/errors";
import type { Page } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { lookupKey } from "./lookup-key";
import { readStoredPages } from "./reads";
import { touchProject } from "./revision";
import { writePages } from "./writes";

type Values = Pick<Page, "path" | "label" | "limit" | "penalty">;

/** Gives pages new values, whatever they hold now. An undefined value clears its field. */
export function setFields(access: EditorAccess, changes: Values[]): Promise<void> {
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const among = changes.map(({ path }) => lookupKey(path));
    const pages = await readStoredPages(tx, project.id, { by: "key", among });
    const writes = changes.map(({ path, ...values }) => {
      const before = pages.find((page) => pageKey(page.path) === pageKey(path));
      if (!before) throw new InputError(`${path} is no longer in the plan.`);
      return { before, after: { ...before, ...values } };
    });
    await writePages(tx, project, { by: access, action: "edit" }, writes);
  });
}
