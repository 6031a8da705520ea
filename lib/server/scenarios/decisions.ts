import { isArrangement, pathsOf, subjectOf, withPaths, type Decision } from "@/lib/plan/decisions";
import type { MenuChoices } from "@/lib/plan/menu-choice";
import type { Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { db, type DecisionRow, type Transaction } from "@/lib/server/db/client";
import { idsIn } from "@/lib/server/pages/decision-ids";
import { lookupKey } from "@/lib/server/pages/lookup-key";
import type { StoredDecision } from "./schema";

type Stored = Pick<DecisionRow, "position" | "value" | "authorName">;

export const IN_ORDER = { orderBy: { position: "asc" } } as const;

export function decisionOf({ value, authorName }: Stored): StoredDecision {
  return { ...JSON.parse(value), ...(authorName !== null && { by: authorName }) };
}

export function toStored({ by, ...decision }: StoredDecision, position: number): Stored {
  return { position, value: JSON.stringify(decision), authorName: by ?? null };
}

/** Where planners have decided the same thing, the latest holds. The others wait behind it. */
export function inForce<One extends Decision>(decisions: One[]): One[] {
  const latest = new Map(decisions.map((decision) => [subjectOf(decision), decision]));
  return decisions.filter((decision) => latest.get(subjectOf(decision)) === decision);
}

/** Notes which pages the decisions name, so that they follow those pages to any other address. */
export async function withPageIds(
  tx: Transaction,
  projectId: string,
  decisions: Decision[],
): Promise<StoredDecision[]> {
  const among = [...new Set(decisions.flatMap(pathsOf).map(lookupKey))];
  const rows = await selectPages(tx, projectId, { by: "key", among });
  const ids = new Map(rows.map(({ path, id }) => [pageKey(path), id]));
  return decisions.map((decision) => ({ ...decision, pages: idsIn(decision, ids) }));
}

/** With the paths that their pages have now. A page that has been deleted keeps the one that it had. */
export async function withCurrentPaths(
  tx: Transaction,
  projectId: string,
  decisions: StoredDecision[],
): Promise<Decision[]> {
  const among = [...new Set(decisions.flatMap(({ pages = {} }) => Object.values(pages)))];
  const rows = await selectPages(tx, projectId, { by: "id", among });
  const paths = new Map<number | undefined, string>(rows.map(({ id, path }) => [id, path]));
  return decisions.map(({ pages, ...decision }) =>
    withPaths(decision, (path) => paths.get(pages?.[path]) ?? path),
  );
}

/** A scenario's decisions in their order. Those of a published one name its frozen pages. */
export async function readDecisions(
  tx: Transaction,
  projectId: string,
  scenarioId: string,
): Promise<{ row: DecisionRow; decision: Decision }[]> {
  const rows = await tx.decision.findMany({
    where: { scenarioId, scenario: { projectId } },
    ...IN_ORDER,
  });
  const stored = rows.map(decisionOf);
  const isFrozen =
    rows.length > 0 &&
    (await tx.scenario.count({ where: { id: scenarioId, publishedAt: { not: null } } }));
  const decisions = isFrozen
    ? stored.map(({ pages, ...decision }) => decision)
    : await withCurrentPaths(tx, projectId, stored);
  return rows.map((row, index) => ({ row, decision: decisions[index] }));
}

export async function readMenuChoices(
  { projectId }: ProjectScope,
  scenarioId: string,
): Promise<MenuChoices> {
  const decisions = (await readDecisions(db(), projectId, scenarioId)).map(
    ({ decision }) => decision,
  );
  return {
    menus: inForce(decisions)
      .filter(isArrangement)
      .map(({ kind, by, ...choice }) => choice),
  };
}

/** A plan's decisions, with its `menuChoices` among them. */
export function decisionsIn({
  decisions = [],
  menuChoices,
}: Pick<Plan, "decisions" | "menuChoices">): Decision[] {
  return [
    ...decisions,
    ...(menuChoices?.menus ?? []).map((choice) => ({ kind: "arrange" as const, ...choice })),
  ];
}
