import { afterAll, expect, test, vi } from "vitest";
import { placementsByPath } from "@/lib/plan/entries";
import { parsePlan } from "@/lib/plan/parse";
import { findViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { listDecisions, startPricing } from "@/lib/server/decisions/reads";
import { decide, undoDecision } from "@/lib/server/decisions/writes";
import { readDownload } from "@/lib/server/exports/reads";
import { mergeImport, previewImport } from "@/lib/server/imports/importing";
import { editPages } from "@/lib/server/pages/edits";
import { readStoredPages } from "@/lib/server/pages/reads";
import { unpackResult } from "@/lib/server/results/packing";
import { readStoredResult } from "@/lib/server/results/reads";
import { findRunningSolve, startSolve } from "@/lib/server/results/solving";
import { findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";
import { duplicateScenario } from "@/lib/server/scenarios/writes";
import { closePools } from "@/lib/server/workers/pool";
import { solve } from "@/lib/solver/solve";
import { useDatabase } from "@/tests/support/database";
import { uploadOf } from "@/tests/support/planning";
import { ended, newPlanner, newProject } from "@/tests/support/projects";
import { COLLEGE } from "@/tests/support/steered-college";

useDatabase();
afterAll(closePools);

const FEES = "/study/fees/";
const move = (path, where) => ({ kind: "move" as const, path, ...where });

async function start(plan: object = COLLEGE) {
  const access = await newProject(plan);
  const other = await findViewerAccess(await newPlanner({ isAdmin: true }), access.projectId);
  const [{ id: scenarioId }] = await listScenarioNames(access);
  await ended(access, startSolve(access, scenarioId));
  return {
    access,
    other,
    scenarioId,
    drop: (by, ...decisions) => ended(by, decide(by, { scenarioId, decisions })),
    result: async () => unpackResult(await readStoredResult(access, scenarioId)),
  };
}

test("a drop is solved around, priced, and undone", async () => {
  const { access, scenarioId, drop, result } = await start();
  const free = await result();
  await drop(access, move(FEES, { to: "/" }));
  expect(await result()).toMatchObject({ penalty: 0, optimal: true });
  expect((await ended(access, startPricing(access, scenarioId))).value.together).toEqual({
    conflicts: 0,
    penalty: -7,
    clicks: -50,
    leftOut: 0,
    proven: true,
  });

  const [{ id, decision }] = await listDecisions(access, scenarioId);
  expect(decision.by).toBe("Web team");
  await ended(access, undoDecision(access, { scenarioId, id }));
  expect(await result()).toEqual(free);
});

test("two planners who drop at once both get their way", async () => {
  const { access, other, scenarioId, result } = await start();
  const jobs = await Promise.all([
    decide(access, { scenarioId, decisions: [move(FEES, { place: "footer" })] }),
    decide(other, { scenarioId, decisions: [move("/research/labs/", { to: "/study/" })] }),
  ]);
  expect(jobs.filter(({ status }) => status === "failed")).toEqual([]);
  await vi.waitUntil(async () => !(await findRunningSolve(access, scenarioId)), {
    timeout: 60_000,
  });
  const placements = placementsByPath((await result()).tree);
  expect(placements.get(FEES).entry.place).toBe("footer");
  expect(placements.get("/research/labs/").parent.entry.path).toBe("/study/");
});

test("a planner replaces their own move, and overrules another's without losing it", async () => {
  const { access, other, scenarioId, drop, result } = await start();
  const placeOfFees = async () => placementsByPath((await result()).tree).get(FEES).entry.place;
  await drop(access, move(FEES, { to: "/" }));
  await drop(access, move(FEES, { place: "footer" }));
  await drop(other, move(FEES, { place: "utility" }));
  const listed = await listDecisions(access, scenarioId);
  expect(listed.map(({ overruled }) => overruled)).toEqual([true, false]);
  expect(await placeOfFees()).toBe("utility");
  await ended(access, undoDecision(access, { scenarioId, id: listed[1].id }));
  expect(await placeOfFees()).toBe("footer");
});

test("a decision whose page goes is named, and holds again when the page is back", async () => {
  const { access, scenarioId, drop, result } = await start();
  const page = { path: "/research/ethics/", title: "Ethics" };
  await drop(access, move(page.path, { to: "/" }));
  await editPages(access, [{ kind: "remove", page }]);
  await drop(access);
  expect((await result()).lapsed).toEqual([
    { decision: 0, reason: "/research/ethics/ is no longer in the plan." },
  ]);
  await editPages(access, [{ kind: "add", page }]);
  await drop(access);
  expect(placementsByPath((await result()).tree).get(page.path).depth).toBe(1);
  expect(await listDecisions(access, scenarioId)).toHaveLength(1);
});

test("decisions outlast an import, and one that it rules out is named", async () => {
  const { access, scenarioId, drop, result } = await start();
  await drop(access, move(FEES, { to: "/" }), move("/study/courses/", { to: "/research/labs/" }));
  const upload = uploadOf("URL,Place\n/research/labs/,none\n/study/grants/,");
  await mergeImport(access, upload, (await previewImport(upload, access)).prospect.digest);
  await vi.waitUntil(async () => !(await findRunningSolve(access, scenarioId)), {
    timeout: 60_000,
  });
  const { tree, lapsed } = await result();
  const placements = placementsByPath(tree);
  expect([FEES, "/study/grants/"].map((path) => placements.get(path).depth)).toEqual([1, 2]);
  expect(lapsed).toEqual([{ decision: 1, reason: "/research/labs/ is out of the navigation." }]);
});

test("a decision follows its page to a new address", async () => {
  const { access, drop, result } = await start();
  await drop(access, move(FEES, { to: "/" }), move("/research/labs/", { to: FEES }));
  const page = (await readStoredPages(db(), access.projectId)).find(({ path }) => path === FEES);
  await editPages(access, [
    { kind: "remove", page },
    { kind: "add", page: { ...page, path: "/study/costs/" } },
  ]);
  await drop(access);
  const { tree, lapsed } = await result();
  expect(lapsed).toBeUndefined();
  expect(placementsByPath(tree).get("/research/labs/").parent).toMatchObject({
    entry: { path: "/study/costs/" },
    depth: 1,
  });
});

test("so does one that was stored just before its page", async () => {
  const { access, drop, result } = await start();
  await drop(access, move("/study/visit/", { to: "/" }));
  await editPages(access, [{ kind: "add", page: { path: "/study/visit/", planned: true } }]);
  const page = (await readStoredPages(db(), access.projectId)).at(-1);
  await editPages(access, [
    { kind: "remove", page },
    { kind: "add", page: { ...page, path: "/study/open-days/", planned: undefined } },
  ]);
  await drop(access);
  const { tree, lapsed } = await result();
  expect(lapsed).toBeUndefined();
  expect(placementsByPath(tree).get("/study/open-days/").depth).toBe(1);
});

test("decisions count towards staleness, and go with a copy of the scenario", async () => {
  const { access, scenarioId, drop } = await start();
  await drop(access, move(FEES, { to: "/" }));
  const copy = await duplicateScenario(access, scenarioId, "Copy");
  await db().decision.deleteMany({ where: { scenarioId } });
  expect((await findScenario(access, scenarioId)).result.stale).toBe(true);
  expect((await findScenario(access, copy)).result.stale).toBe(false);
});

test("the plan file gives the same layout, on the command line and in a new project", async () => {
  const { access, scenarioId, drop, result } = await start();
  await drop(access, move(FEES, { to: "/research/", before: "/research/papers/" }));
  const { bytes } = await readDownload(access, { scenarioId, format: "plan" });
  const file = JSON.parse(new TextDecoder().decode(bytes));
  const { tree } = await result();
  expect(solve(parsePlan(file)).tree).toEqual(tree);
  expect((await (await start(file)).result()).tree).toEqual(tree);
});
