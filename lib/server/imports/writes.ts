import { InputError } from "@/lib/plan/errors";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { readPlan, type ProjectPlan } from "@/lib/server/pages/reads";
import { writePages, type PageWrite } from "@/lib/server/pages/writes";
import { touchProject } from "@/lib/server/pages/revision";
import type { PlanChanges } from "./changes";

/**
 * Stores changes that were worked out from `basis`, whole or not at all. An edit made since then
 * stays; if it is to a value that the changes replace, or moved a page, nothing is stored.
 */
export function writeChanges(
  access: EditorAccess,
  basis: ProjectPlan,
  changes: PlanChanges,
): Promise<void> {
  return transaction(async (tx) => {
    const project = await touchProject(tx, access, { facts: true });
    const current = project.revision === basis.revision + 1 ? basis : await readPlan(access, tx);
    if (!hasSameShape(basis, current)) throw changedMeanwhile();

    const edited = Array.from(changes.edited, ([index, fields]): PageWrite => {
      const before = { ...current.plan.pages[index], id: current.ids[index] };
      if (fields.some((change) => before[change.field] !== change.before)) throw changedMeanwhile();
      const values = Object.fromEntries(fields.map(({ field, after }) => [field, after]));
      return { before, after: { ...before, ...values } };
    });
    const { site, home } = changes;
    // With another home, any page may stand elsewhere in the tree.
    const data = { site, home, ...(home !== project.home && { depthBound: null }) };
    const moved = await tx.project.update({ where: { id: project.id }, data });
    const added = changes.added.map((after) => ({ after }));
    await writePages(tx, moved, { by: access, action: "import" }, [...edited, ...added]);
  });
}

export function changedMeanwhile(): InputError {
  return new InputError(
    "Somebody changed these pages in the meantime, so nothing was imported. Check the preview, which is now up to date, and import again.",
    "digest",
  );
}

function hasSameShape({ plan, ids }: ProjectPlan, current: ProjectPlan): boolean {
  const { site, home, pages } = current.plan;
  const isInPlace = (id: number, at: number): boolean =>
    id === current.ids[at] &&
    plan.pages[at].path === pages[at].path &&
    plan.pages[at].parent === pages[at].parent;
  return (
    site === plan.site && home === plan.home && ids.length === pages.length && ids.every(isInPlace)
  );
}
