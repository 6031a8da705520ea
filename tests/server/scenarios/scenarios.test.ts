import { describe, expect, it } from "vitest";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan } from "@/lib/server/pages/reads";
import { listOwnerNames } from "@/lib/server/projects/reads";
import { compareScenarios, startSweep } from "@/lib/server/results/comparing";
import { unpackPlan, unpackResult } from "@/lib/server/results/packing";
import { readStoredResult } from "@/lib/server/results/reads";
import { startSolve } from "@/lib/server/results/solving";
import { listOverrides, searchPages } from "@/lib/server/scenarios/overrides";
import { findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";
import {
  changeScenario,
  chooseScenario,
  createScenario,
  deleteScenario,
  duplicateScenario,
  renameScenario,
  setOverride,
} from "@/lib/server/scenarios/writes";
import { useDatabase } from "@/tests/support/database";
import { ended, newProject } from "@/tests/support/projects";

useDatabase();

const PLAN = {
  settings: { promotions: [1] },
  pages: [
    { path: "/study", owner: "Admissions" },
    { path: "/study/apply", limit: 1, penalty: 10 },
    { path: "/alumni", owner: "Alumni" },
    { path: "/alumni/give", title: "Give 100%", limit: 1, penalty: 4 },
  ],
};
const GIVE = { pageId: 4, limit: null, penalty: null, required: null };

async function setUp() {
  const access = await newProject(PLAN);
  const [{ id }] = await listScenarioNames(access);
  const [, alumni] = await listOwnerNames(access);
  const solve = async (scenarioId = id) => {
    expect(await ended(access, startSolve(access, scenarioId))).toMatchObject({ status: "done" });
    return unpackResult(await readStoredResult(access, scenarioId));
  };
  const isStale = async (scenarioId = id) => (await findScenario(access, scenarioId)).result.stale;
  return { access, id, alumni: alumni.id, solve, isStale };
}

describe("a scenario", () => {
  it("changes the result through weights and overrides, and never the owners' needs", async () => {
    const { access, id, alumni, solve } = await setUp();
    expect((await solve()).missed).toEqual(["/alumni/give"]);
    await changeScenario(access, id, { weights: { [alumni]: 3 } });
    expect((await solve()).missed).toEqual(["/study/apply"]);
    await setOverride(access, id, { ...GIVE, limit: 2 });
    expect((await solve()).missed).toEqual([]);
    expect((await readPlan(access)).plan.pages).toEqual(PLAN.pages);
  });

  it("keeps both of two changes made at once, and clears a setting with null", async () => {
    const { access, id } = await setUp();
    await changeScenario(access, id, { defaultLimit: 3 });
    await Promise.all([
      changeScenario(access, id, { homeWidth: 5 }),
      changeScenario(access, id, { menuWidth: 6, defaultLimit: null }),
    ]);
    expect((await findScenario(access, id)).settings).toEqual({
      layout: "sections",
      homeWidth: 5,
      menuWidth: 6,
      promotions: [1],
    });
  });

  it("refuses promotions that the solver would refuse, and keeps what it had", async () => {
    const { access, id } = await setUp();
    const promotions = Array(30).fill(7);
    await expect(changeScenario(access, id, { promotions })).rejects.toThrow(/promotions/);
    expect((await findScenario(access, id)).settings.promotions).toEqual([1]);
  });

  it("is duplicated whole, and the copy then goes its own way", async () => {
    const { access, id, alumni, solve } = await setUp();
    await changeScenario(access, id, { weights: { [alumni]: 3 }, penaltiesFromVisits: true });
    await setOverride(access, id, { ...GIVE, required: true });
    await chooseScenario(access, id, true);
    await solve();
    const original = await findScenario(access, id);

    const copy = await duplicateScenario(access, id, "Copy");
    expect(await findScenario(access, copy)).toEqual({
      ...original,
      id: copy,
      name: "Copy",
      chosen: false,
    });
    await setOverride(access, copy, GIVE);
    expect(await listOverrides(access, copy)).toEqual([]);
    expect(await listOverrides(access, id)).toHaveLength(1);
  });

  it("has a name of its own, and only one is chosen", async () => {
    const { access, id } = await setUp();
    const other = await createScenario(access, "Other");
    await expect(renameScenario(access, other, "Baseline")).rejects.toThrow("already a scenario");
    await Promise.all([chooseScenario(access, id, true), chooseScenario(access, other, true)]);
    expect((await listScenarioNames(access)).filter(({ chosen }) => chosen)).toHaveLength(1);
  });

  it("is out of another project's reach, and takes none of its owners", async () => {
    const [mine, theirs] = [await setUp(), await setUp()];
    await theirs.solve();
    await expect(deleteScenario(mine.access, theirs.id)).rejects.toThrow("no longer exists");
    await expect(readStoredResult(mine.access, theirs.id)).rejects.toThrow("no result");
    expect(await ended(mine.access, startSolve(mine.access, theirs.id))).toEqual({
      status: "failed",
      message: "This scenario no longer exists.",
    });
    const weights = { [theirs.alumni]: 2 };
    await expect(changeScenario(mine.access, mine.id, { weights })).rejects.toThrow("This owner");
  });

  it("finds a page to override by any case, and takes % as text", async () => {
    const { access } = await setUp();
    const paths = async (text) => (await searchPages(access, text)).map(({ path }) => path);
    expect(await paths("APPLY study")).toEqual(["/study/apply"]);
    expect(await paths("%")).toEqual(["/alumni/give"]);
  });

  it("finds a page by its words in the menu, and never offers home", async () => {
    const pages = [{ path: "/" }, { path: "/p1", title: "Tuition", menuText: "What it costs" }];
    const access = await newProject({ pages });
    for (const text of ["", "costs", "tuition"])
      expect(await searchPages(access, text)).toMatchObject([{ title: "What it costs" }]);
  });

  it("names a page after its address if its title is only spaces", async () => {
    const access = await newProject({ pages: [{ path: "/open-days", title: "  " }] });
    expect(await searchPages(access, "open")).toMatchObject([{ title: "Open days" }]);
  });
});

describe("a stored result", () => {
  it("keeps its plan, goes stale when a page changes, and is fresh again on undo", async () => {
    const { access, id, solve, isStale } = await setUp();
    await solve();
    const setLimit = (from, to) =>
      editPages(access, [
        { kind: "set", path: "/study/apply", from: { limit: from }, to: { limit: to } },
      ]);

    await setLimit(1, 2);
    expect(await isStale()).toBe(true);
    expect(unpackPlan(await readStoredResult(access, id)).pages).toEqual(PLAN.pages);
    await setLimit(2, 1);
    expect(await isStale()).toBe(false);
  });

  it("goes stale with its own scenario's settings, and not with another's", async () => {
    const { access, id, solve, isStale } = await setUp();
    await solve();
    const copy = await duplicateScenario(access, id, "Copy");
    await changeScenario(access, copy, { homeWidth: 9 });
    expect([await isStale(id), await isStale(copy)]).toEqual([false, true]);
  });

  it("is compared with others, and swept", async () => {
    const { access, id, alumni, solve } = await setUp();
    const copy = await duplicateScenario(access, id, "Copy");
    await changeScenario(access, copy, { weights: { [alumni]: 100 } });
    await Promise.all([solve(id), solve(copy)]);

    const { scenarios } = await compareScenarios(access, await listScenarioNames(access), 1);
    expect(scenarios.map(({ standing }) => standing.penalty)).toEqual([400, 10]);
    const { value } = await ended(access, startSweep(access, id, "promotions"));
    expect(value.slice(0, 3).map(({ penalty }) => penalty)).toEqual([14, 4, 0]);
  });
});

it("keeps the settings of the improve layout, and a curve that reaches past its changes", async () => {
  const { access, id, solve, isStale } = await setUp();
  const settings = {
    layout: "improve",
    maxChanges: 1,
    clickCost: 0.25,
    stretch: 2,
    grouping: "names",
  } as const;
  await changeScenario(access, id, settings);
  expect((await solve()).changes).toEqual([{ kind: "shortcut", path: "/study/apply", menu: "/" }]);
  const scenario = await findScenario(access, id);
  expect(scenario.settings).toMatchObject(settings);
  expect(scenario.result.summary.curve).toHaveLength(21);

  await changeScenario(access, id, { clickCost: null });
  expect(await isStale()).toBe(true);
});
