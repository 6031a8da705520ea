import { differences } from "@/lib/editing/edits";
import { fromCents, toCents } from "@/lib/plan/demands";
import { InputError } from "@/lib/plan/errors";
import { countOf } from "@/lib/plan/words";
import type { OwnerAccess } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { transaction, type ProjectRow, type Transaction } from "@/lib/server/db/client";
import { lockProject, touchProject } from "@/lib/server/pages/revision";
import { isPageRow, toPage } from "@/lib/server/pages/rows";
import { writePages } from "@/lib/server/pages/writes";
import { lockOf, needOf, notYourPage, type Points } from "./own-pages";
import { costOf, type Need, type NeedChange } from "./schema";
import { spentBy } from "./spending";

export interface SavedNeed {
  points: Points;
  /** What someone else has entered meanwhile. If there is any, nothing was saved. */
  theirs?: Need;
}

/** The project's lock makes saves take turns, so two cannot spend the same points. */
export function saveNeed(access: OwnerAccess, { id, from, to }: NeedChange): Promise<SavedNeed> {
  return transaction(async (tx) => {
    const project = await touchProject(tx, access);
    const points = await beginOwnersTurn(tx, access, project);
    const row = (await selectPages(tx, project.id, { by: "id", among: [id] })).at(0);
    if (row?.effectiveOwnerId !== access.ownerId || !isPageRow(row)) throw notYourPage();
    if (lockOf(row, project.home)) throw new InputError("Only the web team can change this page.");

    const stored = needOf(row);
    // A save whose answer was lost can safely be sent again.
    if (differences(stored, to).length === 0) return { points };
    if (differences(stored, from).length > 0) return { points, theirs: stored };

    const rise = costOf(to) - costOf(stored);
    const after = { ...points, spent: fromCents(toCents(points.spent) + rise) };
    if (rise > 0) checkBudget(after, "That would be");
    // The page's owner is not among what changes, so it needs no name.
    const before = { ...toPage(row, new Map()), id };
    const need = { limit: to.limit, penalty: to.penalty, reason: to.reason || undefined };
    await writePages(tx, project, { by: access, action: "state-need" }, [
      { before, after: { ...before, ...need } },
    ]);
    return { points: after };
  });
}

/** Tells the planners that the owner is done. They can still make changes until the round closes. */
export function submitNeeds(access: OwnerAccess): Promise<Date> {
  return transaction(async (tx) => {
    checkBudget(await beginOwnersTurn(tx, access, await lockProject(tx, access)), "You are");
    const submittedAt = new Date();
    await tx.owner.update({ where: { id: access.ownerId }, data: { submittedAt } });
    return submittedAt;
  });
}

async function beginOwnersTurn(
  tx: Transaction,
  { ownerId }: OwnerAccess,
  project: ProjectRow,
): Promise<Points> {
  if (project.roundClosedAt) {
    throw new InputError("The round has closed. Ask the web team if you still need a change.");
  }
  const { budget } = await tx.owner.findUniqueOrThrow({ where: { id: ownerId } });
  return { budget, spent: await spentBy(tx, ownerId) };
}

function checkBudget({ budget, spent }: Points, subject: string): void {
  if (budget === null || spent <= budget) return;
  const excess = countOf(fromCents(toCents(spent - budget)), "point");
  throw new InputError(
    `${subject} ${excess} over your budget. Lower a penalty, or remove a limit.`,
    "penalty",
  );
}
