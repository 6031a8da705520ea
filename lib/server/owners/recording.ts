import { MAX_NAME_LENGTH } from "@/lib/plan/bounds";
import { formatNumber } from "@/lib/plan/words";
import type { OwnerRow, ProjectRow, Transaction } from "@/lib/server/db/client";
import {
  recordDetails,
  type Authorship,
  type Details,
  type OwnerState,
} from "@/lib/server/pages/history";
import { spentBy } from "./spending";

export function stateOfOwner({ name, budget, removedAt }: OwnerRow): OwnerState {
  return { name, budget, isRemoved: removedAt !== null };
}

/** The one way in which an owner's name, budget or presence changes. It records what it did. */
export async function writeOwners(
  tx: Transaction,
  project: ProjectRow,
  authorship: Authorship,
  changes: ({ id: string } & Partial<OwnerState>)[],
): Promise<void> {
  const details: Required<Details> = { lines: [], owners: [] };
  for (const { id, ...wanted } of changes) {
    const was = stateOfOwner(
      await tx.owner.findFirstOrThrow({ where: { id, projectId: project.id } }),
    );
    const is = { ...was, ...wanted };
    const keys = (Object.keys(was) as (keyof OwnerState)[]).filter((key) => was[key] !== is[key]);
    if (keys.length === 0) continue;

    if (is.name !== was.name) await freeName(tx, project.id, is.name);
    const presence = is.isRemoved
      ? { removedAt: new Date(), tokenHash: null }
      : { removedAt: null };
    // What was submitted must be within the budget.
    const isOver =
      is.budget !== was.budget && is.budget !== null && (await spentBy(tx, id)) > is.budget;
    await tx.owner.update({
      where: { id },
      data: { name: is.name, budget: is.budget, ...presence, ...(isOver && { submittedAt: null }) },
    });
    const [before, after] = [was, is].map((state) =>
      Object.fromEntries(keys.map((key) => [key, state[key]])),
    );
    details.owners.push({ id, before, after });
    details.lines.push(...keys.map((key) => describeOwnerChange(key, was, is)));
  }
  if (details.owners.length > 0) await recordDetails(tx, project, authorship, details);
}

/** Names are unique, so a removed owner gives its name up to one that is there. */
async function freeName(tx: Transaction, projectId: string, name: string): Promise<void> {
  const names = new Set(
    (await tx.owner.findMany({ where: { projectId } })).map((owner) => owner.name),
  );
  let other = name;
  for (let count = 2; names.has(other); count++)
    other = `${name.slice(0, MAX_NAME_LENGTH - 8)} (${count})`;
  await tx.owner.updateMany({
    where: { projectId, name, removedAt: { not: null } },
    data: { name: other },
  });
}

function describeOwnerChange(key: keyof OwnerState, was: OwnerState, is: OwnerState): string {
  if (key === "name") return `Name: ${was.name} → ${is.name}`;
  if (key === "isRemoved") return `${is.name}: ${is.isRemoved ? "removed" : "added"}`;
  const [from, to] = [was, is].map(({ budget }) =>
    budget === null ? "none" : formatNumber(budget),
  );
  return `Budget of ${is.name}: ${from} → ${to}`;
}
