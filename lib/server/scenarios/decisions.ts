import { subjectOf, type Decision } from "@/lib/plan/decisions";
import type { DecisionRow } from "@/lib/server/db/client";

type Stored = Pick<DecisionRow, "position" | "value" | "authorName">;

export const IN_ORDER = { orderBy: { position: "asc" } } as const;

export function decisionOf({ value, authorName }: Stored): Decision {
  return { ...JSON.parse(value), ...(authorName !== null && { by: authorName }) };
}

export function toStored({ by, ...decision }: Decision, position: number): Stored {
  return { position, value: JSON.stringify(decision), authorName: by ?? null };
}

/** Where planners have decided the same thing, the latest holds. The others wait behind it. */
export function inForce(decisions: Decision[]): Decision[] {
  const latest = new Map(decisions.map((decision) => [subjectOf(decision), decision]));
  return decisions.filter((decision) => latest.get(subjectOf(decision)) === decision);
}
