import type { PageUpdate } from "@/lib/editing/schema";
import type { Plan } from "@/lib/plan/schema";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { selectEncodedPages, selectPages, type PageFilter } from "@/lib/server/db/bulk-reads";
import { db, type Transaction } from "@/lib/server/db/client";
import { planOf, type EncodedPlan, type PlanFrame } from "./encoded-plan";
import { toStoredPages, type StoredPage } from "./rows";

export interface ProjectPlan {
  /** The base plan: the needs as their owners entered them, under default settings. A scenario lays its own over them. */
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
  const { found: rows, ...frame } = await readFramed(tx, projectId, selectPages);
  return { plan: planOf(frame, rows), ids: rows.map(({ id }) => id), revision: frame.revision };
}

export async function readEncodedPlan({ projectId }: ProjectScope): Promise<EncodedPlan> {
  const { found: chunks, ...frame } = await readFramed(db(), projectId, selectEncodedPages);
  return { ...frame, chunks };
}

/** The revision is read before the pages, and the owners that they name after. */
async function readFramed<Pages>(
  tx: Transaction,
  projectId: string,
  select: (tx: Transaction, projectId: string) => Promise<Pages>,
): Promise<PlanFrame & { found: Pages }> {
  const { site, home, revision } = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
  const found = await select(tx, projectId);
  const owners = await tx.owner.findMany({ where: { projectId } });
  const ownerNames = new Map(owners.map(({ id, name }) => [id, name]));
  return { projectId, site, home, revision, ownerNames, found };
}

export async function readStoredPages(
  tx: Transaction,
  projectId: string,
  filter?: PageFilter,
): Promise<StoredPage[]> {
  const rows = await selectPages(tx, projectId, filter);
  const isOwned = rows.some(({ ownerId }) => ownerId !== null);
  return toStoredPages(rows, isOwned ? await tx.owner.findMany({ where: { projectId } }) : []);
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
  const filter = since === undefined ? undefined : { since };
  const rows = revision === since ? [] : await selectPages(db(), projectId, filter);
  const count = since === undefined ? rows.length : await db().page.count({ where: { projectId } });
  const owners = await db().owner.findMany({
    where: { projectId, removedAt: null },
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
