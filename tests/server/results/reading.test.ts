import { describe, expect, it } from "vitest";
import { pagesIn } from "@/lib/navigation/entry";
import { findReportAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { listDecisions } from "@/lib/server/decisions/reads";
import { arrangeMenu, undoDecision } from "@/lib/server/decisions/writes";
import { startConflictSearch, startExplanation } from "@/lib/server/explanations/jobs";
import { readHistory } from "@/lib/server/history/reads";
import { findReport, isReportShared } from "@/lib/server/reports/reads";
import { revokeReport, shareReport } from "@/lib/server/reports/writes";
import { unpackResult } from "@/lib/server/results/packing";
import { readStoredResult } from "@/lib/server/results/reads";
import { startSolve } from "@/lib/server/results/solving";
import { findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";
import { chooseScenario } from "@/lib/server/scenarios/writes";
import { useDatabase } from "@/tests/support/database";
import { sketch } from "@/tests/support/layouts";
import { ended, newProject } from "@/tests/support/projects";
import { OVERBOOKED_COLLEGE, SMALL_COLLEGE } from "@/tests/support/small-college";

useDatabase();

async function solved(plan = SMALL_COLLEGE) {
  const access = await newProject(plan);
  const [{ id: scenarioId }] = await listScenarioNames(access);
  await ended(access, startSolve(access, scenarioId));
  const save = (choice) =>
    arrangeMenu(access, { scenarioId, arrangement: { kind: "arrange", ...choice } });
  return { access, scenarioId, save };
}

const holds = { sample: ["/study/grants", "/study/visits"], count: 2 };
const named = (title) => ({ section: "/study/", holds, title });
const homeOrder = { section: "/", order: ["/research/", "/study/"] };

describe("names and orders of menus", () => {
  it("are decisions that need no solve, with a history and Undo", async () => {
    const { access, scenarioId, save } = await solved();
    const shown = async () => sketch(unpackResult(await readStoredResult(access, scenarioId)).tree);
    const before = await shown();
    for (const choice of [named("Money"), named("Funding"), homeOrder]) await save(choice);

    expect(await shown()).toMatch(/^Home\(Research.*Funding\(/);
    expect((await findScenario(access, scenarioId)).result.stale).toBe(false);
    expect((await readHistory(access)).changes[0].scenario.lines).toEqual([
      "The main menu is in the order that a planner chose",
    ]);
    const decisions = await listDecisions(access, scenarioId);
    expect(decisions).toHaveLength(2);
    await undoDecision(access, { scenarioId, id: decisions[1].id });
    await save(named(undefined));
    expect(await shown()).toBe(before);
  });

  it("refuses another project's scenario", async () => {
    const { scenarioId } = await solved();
    const other = await newProject(SMALL_COLLEGE);
    await expect(
      arrangeMenu(other, { scenarioId, arrangement: { kind: "arrange", ...homeOrder } }),
    ).rejects.toThrow("no longer exists");
    await expect(startExplanation(other, { scenarioId, path: "/" })).rejects.toThrow("no result");
  });
});

describe("explanations", () => {
  it("names the displaced page to a planner, and never to an owner", async () => {
    const { access, scenarioId } = await solved();
    const ask = (scope) =>
      ended(scope, startExplanation(scope, { scenarioId, path: "/study/visits" }));
    const planners = await ask(access);
    const owners = await ask({ projectId: access.projectId, ownerId: "admissions" });
    expect(planners.value.figures.map(({ value }) => value)).toEqual(["46", "1", "50"]);
    expect(JSON.stringify(planners)).toContain("Apply");
    expect(owners.value.figures).toEqual(planners.value.figures);
    expect(JSON.stringify(owners)).not.toMatch(/apply/i);
  });

  it("names the required limits that conflict", async () => {
    const { access, scenarioId } = await solved(OVERBOOKED_COLLEGE);
    const { value } = await ended(access, startConflictSearch(access, scenarioId));
    expect(value.sentences[0]).toMatch(/2 required limits.*Apply.*Visits/);
  });
});

describe("the report", () => {
  it("waits for a chosen scenario, and shows its menus as they were renamed", async () => {
    const { access, scenarioId, save } = await solved();
    expect(await findReport(access)).toBeUndefined();
    await chooseScenario(access, scenarioId, true);
    await save(named("More"));
    const { menus, missed } = await findReport(access);
    expect(sketch(menus)).toBe(
      "Home(Study(Courses Fees More(Grants Visits)) Apply Research(Labs))",
    );
    expect(missed).toMatchObject({ total: 1, items: [{ trail: "Home › Study › More" }] });
  });

  it("stays short for a large site, and accounts for every page that it leaves out", async () => {
    const pages = Array.from({ length: 3000 }, (_, n) => ({ path: `/${n % 3}/${n}`, limit: 2 }));
    const { access, scenarioId } = await solved({ pages });
    await chooseScenario(access, scenarioId, true);
    const { menus, missed } = await findReport(access);
    const all = (entry) => [entry, ...entry.children.flatMap(all)];
    const entries = all(menus).slice(1);
    const shown = entries.filter(({ id }) => /^\/\d\/\d/.test(id)).length;
    expect(entries.length).toBeLessThanOrEqual(400);
    const leftOut = ({ pagesBeneath, children }) =>
      children.reduce((rest, child) => rest - pagesIn(child), pagesBeneath);
    expect(entries.reduce((sum, entry) => sum + leftOut(entry), shown)).toBe(3000);
    expect([missed.items.length, missed.total > 2900]).toEqual([100, true]);
  });

  it("has one link at a time, stored hashed, until it is revoked", async () => {
    const access = await newProject(SMALL_COLLEGE);
    const [first, second] = [await shareReport(access), await shareReport(access)];
    expect(await findReportAccess(first)).toBeUndefined();
    expect(await findReportAccess(second)).toEqual({ projectId: access.projectId });
    expect(JSON.stringify(await db().project.findMany())).not.toContain(second);
    await revokeReport(access);
    expect(await findReportAccess(second)).toBeUndefined();
    expect(await isReportShared(access)).toBe(false);
  });
});
