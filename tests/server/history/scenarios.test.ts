import { afterAll, expect, test, vi } from "vitest";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { db } from "@/lib/server/db/client";
import { listDecisions } from "@/lib/server/decisions/reads";
import { decide, undoDecision } from "@/lib/server/decisions/writes";
import { readHistory } from "@/lib/server/history/reads";
import { restoreScenario } from "@/lib/server/history/restore-scenario";
import { renameOwner } from "@/lib/server/owners/writes";
import { publishScenario } from "@/lib/server/publishing/writes";
import { findRunningSolve } from "@/lib/server/results/solving";
import { findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";
import { readRules } from "@/lib/server/scenarios/rules";
import { readScenarioVersion } from "@/lib/server/scenarios/version";
import {
  changeScenario,
  chooseScenario,
  deleteScenario,
  setOverride,
} from "@/lib/server/scenarios/writes";
import { closePools } from "@/lib/server/workers/pool";
import { useDatabase } from "@/tests/support/database";
import { ended, newProject } from "@/tests/support/projects";
import { COLLEGE } from "@/tests/support/steered-college";

useDatabase();
afterAll(closePools);

const move = (path, where) => ({ kind: "move" as const, path, ...where });

/** A scenario after one change of each kind, and its rules before each of them. */
async function steered() {
  const access = await newProject(COLLEGE);
  const [{ id }] = await listScenarioNames(access);
  const owner = await db().owner.findFirstOrThrow({
    where: { projectId: access.projectId, name: "Admissions" },
  });
  const drop = (...decisions) => ended(access, decide(access, { scenarioId: id, decisions }));
  const steps = [
    () => changeScenario(access, id, { homeWidth: 6, defaultLimit: 3, weights: { [owner.id]: 2 } }),
    () => setOverride(access, id, { pageId: 4, limit: 2, penalty: null, required: true }),
    () => drop(move("/study/fees/", { to: "/" }), move("/research/labs/", { place: "footer" })),
    () => drop(move("/study/fees/", { to: "/research/" })),
    async () => {
      const [first] = await listDecisions(access, id);
      await ended(access, undoDecision(access, { scenarioId: id, id: first.id }));
    },
  ];
  const states = [];
  for (const step of steps) {
    states.push(await readRules(access, id));
    await step();
  }
  return { access, id, owner, states };
}

async function restore(access, scenarioId, revision) {
  const { seen } = await readHistory(access);
  await restoreScenario(access, { scenarioId, revision, seen });
  await vi.waitUntil(async () => !(await findRunningSolve(access, scenarioId)), {
    timeout: 60_000,
  });
}

const told = async (access) =>
  (await readHistory(access)).changes
    .filter(({ scenario }) => scenario)
    .map(({ authorName, action, scenario }) => [
      `${authorName} ${action} ${scenario.name}`,
      ...scenario.lines,
    ])
    .reverse();

test("the history tells who changed, decided and published what, and nothing of an idle save", async () => {
  const { access, id } = await steered();
  await changeScenario(access, id, { homeWidth: 6 });
  const { solvedAt } = (await findScenario(access, id)).result;
  const agreed = await publishScenario(access, { id, solvedAt: solvedAt.getTime() });
  await chooseScenario(access, agreed, false);
  await deleteScenario(access, id);
  expect(await told(access)).toEqual([
    [
      "Web team changed the settings of Baseline",
      "Main menu: 5 entries → 6 entries",
      "Default limit: None → 3 clicks",
      "Weight of Admissions: 1 → 2",
    ],
    ["Web team changed the settings of Baseline", "Override of Fees: none → limit 2, required"],
    [
      "Web team made a decision in Baseline",
      "“Fees” is in the main menu",
      "“Labs” is in the footer",
    ],
    ["Web team made a decision in Baseline", "“Fees” is in the “Research” menu"],
    ["Web team undid a decision in Baseline", "No longer: “Labs” is in the footer"],
    ["Web team published Baseline", "Frozen as “Agreed plan”"],
    ["Web team withdrew Agreed plan"],
    ["Web team deleted the scenario Baseline"],
  ]);
  const { changes } = await readHistory(access);
  expect(changes.filter(({ scenario }) => scenario?.canRestore)).toEqual([]);
});

test("a scenario goes back to before any change and forward again, in a copy of the project too", async () => {
  const { access: original, states } = await steered();
  const copy = await importProjectFile(original.planner, (await exportProjectFile(original)).bytes);
  expect(await told(copy)).toEqual(await told(original));

  for (const access of [original, copy]) {
    const [{ id }] = await listScenarioNames(access);
    const last = await readRules(access, id);
    const { changes } = await readHistory(access);
    const revisions = changes.flatMap(({ scenario, revision }) => (scenario ? revision : []));
    for (const [index, revision] of revisions.reverse().entries()) {
      await restore(access, id, revision);
      expect(await readRules(access, id)).toEqual(states[index]);
    }
    await restore(access, id, revisions.at(-1) + 1);
    expect(await readRules(access, id)).toEqual(last);
    expect((await findScenario(access, id)).result.stale).toBe(false);
  }
});

test("a renamed owner's weight is restored, but not over a change that nobody has seen", async () => {
  const { access, id, owner } = await steered();
  await renameOwner(access, { id: owner.id, name: "Recruitment" });
  const [{ seen }, version] = [await readHistory(access), await readScenarioVersion(access, id)];
  await changeScenario(access, id, { menuWidth: 7 });
  expect(await readScenarioVersion(access, id)).not.toBe(version);
  await expect(restoreScenario(access, { scenarioId: id, revision: 0, seen })).rejects.toThrow(
    "Reload",
  );
  await restore(access, id, 0);
  expect((await findScenario(access, id)).weights).toEqual({});
});
