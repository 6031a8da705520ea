import type { PageUpdate } from "@/lib/editing/schema";
import { PLAN_FORMAT, settingsSchema, type Plan } from "@/lib/plan/schema";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk";
import { db, type Transaction } from "@/lib/server/db/client";
import { toPage, toStoredPages } from "./rows";

export interface ProjectPlan {
  /** The owners' own entries, under default settings. A scenario lays its own over them. */
  plan: Plan;
  /** The id of each of `plan.pages`. */
  ids: number[];
  /** The plan is at least this new. */
  revision: number;
}

export async function readPlan(
  { projectId }: ProjectScope,
  tx: Transaction = db(),
): Promise<ProjectPlan> {
  const { site, home, revision } = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
  const rows = await selectPages(tx, projectId);
  const owners = await tx.owner.findMany({ where: { projectId } });
  const ownerNames = new Map(owners.map(({ id, name }) => [id, name]));
  const plan: Plan = {
    format: PLAN_FORMAT,
    ...(site && { site }),
    home,
    settings: settingsSchema.parse({}),
    pages: rows.map((row) => toPage(row, ownerNames)),
  };
  return { plan, ids: rows.map(({ id }) => id), revision };
}

/** The pages that have changed after a revision of the project, or all of them. */
export async function readPageUpdate(
  { projectId }: ProjectScope,
  since?: number,
): Promise<PageUpdate> {
  // The revision is read first, so whatever is written meanwhile comes again with the next update.
  const { site, home, revision } = await db().project.findUniqueOrThrow({
    where: { id: projectId },
  });
  const rows = revision === since ? [] : await selectPages(db(), projectId, { since });
  const count = since === undefined ? rows.length : await db().page.count({ where: { projectId } });
  const owners = await db().owner.findMany({
    where: { projectId },
    select: { id: true, name: true },
  });
  return {
    revision,
    site: site ?? undefined,
    home,
    owners,
    count,
    rows: toStoredPages(rows, owners),
  };
}
