import { summarise } from "@/lib/analysis/figures/summary";
import { menuChoicesSchema } from "@/lib/plan/menu-choice";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import type { ScenarioRow, Transaction } from "@/lib/server/db/client";
import { NOT_HIDDEN } from "@/lib/server/db/hidden-projects";
import { unpack } from "@/lib/server/packed";
import { readStoredPages } from "@/lib/server/pages/reads";
import { deriveAfterUpgrade } from "@/lib/server/pages/tree";
import { readIdentities } from "@/lib/server/results/identities";
import {
  decisionOf,
  decisionsIn,
  IN_ORDER,
  toStored,
  withPageIds,
} from "@/lib/server/scenarios/decisions";
import { NEVER_CHECKED } from "@/lib/server/scenarios/staleness";
import { addFirstToday } from "./first-today";
import { addThreadOwners } from "./thread-owners";

/** What `Project.dataVersion` is once a project has had every upgrade here. */
export const DATA_VERSION = 1;

/** Does for the projects that an earlier release stored what SQL cannot. */
export async function upgradeProjects(tx: Transaction): Promise<void> {
  await deriveAfterUpgrade(tx);
  const old = { ...NOT_HIDDEN, dataVersion: { lt: DATA_VERSION } };
  for (const { id, updatedAt } of await tx.project.findMany({ where: old })) {
    // This write locks it against another instance that is starting.
    const data = { dataVersion: DATA_VERSION, updatedAt };
    if ((await tx.project.updateMany({ where: { id, ...old }, data })).count === 0) continue;
    await upgradeProject(tx, id);
    await tx.project.update({ where: { id }, data: { updatedAt } });
  }
}

/** Gives a project its Today, and makes all that named a page by its path name it by its id. */
export async function upgradeProject(tx: Transaction, projectId: string): Promise<void> {
  const pages = await readStoredPages(tx, projectId);
  await addFirstToday(tx, projectId, pages);

  const ids = new Map(pages.map(({ path, id }) => [path, id]));
  for (const { path } of await tx.comment.findMany({ where: { projectId }, distinct: "path" })) {
    await tx.comment.updateMany({
      where: { projectId, path },
      data: { pageId: ids.get(path) ?? null },
    });
  }
  await addThreadOwners(tx, projectId);
  for (const scenario of await tx.scenario.findMany({ where: { projectId } })) {
    await upgradeDecisions(tx, scenario);
    await upgradeResult(tx, scenario);
  }
}

async function upgradeDecisions(
  tx: Transaction,
  { id: scenarioId, projectId, menuChoices }: ScenarioRow,
): Promise<void> {
  const rows = await tx.decision.findMany({ where: { scenarioId }, ...IN_ORDER });
  const all = decisionsIn({
    decisions: rows.map(decisionOf),
    menuChoices: menuChoicesSchema.parse(JSON.parse(menuChoices)),
  });
  const last = rows.at(-1)?.position ?? 0;
  for (const [index, decision] of (await withPageIds(tx, projectId, all)).entries()) {
    const data = toStored(decision, last + index + 1);
    const row = rows.at(index);
    await (row
      ? tx.decision.update({ where: { id: row.id }, data: { value: data.value } })
      : tx.decision.create({ data: { ...data, scenarioId } }));
  }
  await tx.scenario.update({ where: { id: scenarioId }, data: { menuChoices: "{}" } });
}

/** Its headline is measured from Today, and whether it is stale is worked out afresh. */
async function upgradeResult(
  tx: Transaction,
  { id: scenarioId, projectId, publishedAt }: ScenarioRow,
): Promise<void> {
  const stored = await tx.storedResult.findUnique({ where: { scenarioId } });
  if (!stored) return;
  const data = {
    summary: JSON.stringify(summarise(unpack<Result>(stored.result), unpack<Plan>(stored.plan))),
    checkedRevision: NEVER_CHECKED,
    ...(publishedAt ? { identities: await readIdentities(tx, projectId) } : { factsRevision: -1 }),
  };
  await tx.storedResult.updateMany({ where: { scenarioId }, data });
}
