import { afterAll, expect, it, vi } from "vitest";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { importProject, mergeImport, previewImport } from "@/lib/server/imports/importing";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan } from "@/lib/server/pages/reads";
import { findRunningSolve } from "@/lib/server/results/solving";
import { listScenarios } from "@/lib/server/scenarios/reads";
import { chooseScenario } from "@/lib/server/scenarios/writes";
import { listSuggestions } from "@/lib/server/suggestions/reads";
import { setSuggestionUndone } from "@/lib/server/suggestions/writes";
import { closePools } from "@/lib/server/workers/pool";
import { SITE } from "@/tests/import/support";
import { useDatabase } from "@/tests/support/database";
import { uploadOf } from "@/tests/support/planning";
import { newPlanner, newProject } from "@/tests/support/projects";

useDatabase();
afterAll(closePools);

const POSTS = Array.from({ length: 12 }, (_, index) => `/news/story-number-${index}/`);
const PATHS = [
  "/",
  "/study/",
  "/news/",
  ...POSTS,
  "/about/",
  "/contact/",
  "/privacy/",
  "/tag/a/",
  "/tag/b/",
];
const listOf = (paths) => uploadOf(paths.map((path) => SITE + path).join("\n"));

const pagesOf = async (access) => (await readPlan(access)).plan.pages;
const placeAt = async (access, path) =>
  (await pagesOf(access)).find((page) => page.path === path).place;
const newSite = async (upload = listOf(PATHS)) => importProject(await newPlanner(), "Site", upload);

async function firstScenario(access) {
  const [{ id }] = await listScenarios(access);
  await vi.waitUntil(async () => !(await findRunningSolve(access, id)), { timeout: 100_000 });
  return (await listScenarios(access))[0];
}

async function setAll(access, undone) {
  for (const { id } of await listSuggestions(access))
    await setSuggestionUndone(access, { id, undone });
}

it("applies the suggestions and starting settings to a new project, and solves it", async () => {
  const access = await newSite(
    listOf(["/contact/", ...PATHS.filter((path) => path !== "/contact/")]),
  );
  expect((await pagesOf(access)).map(({ path }) => path)).toEqual([...PATHS, "/tag/"]);
  expect((await listSuggestions(access)).map(({ place, count }) => [place, count]).sort()).toEqual([
    ["footer", 1],
    ["list", 12],
    ["none", 2],
  ]);
  expect(await placeAt(access, POSTS[0])).toBe("list");
  expect(await firstScenario(access)).toMatchObject({
    settings: { layout: "sections", stretch: 2, grouping: "names" },
    result: { stale: false },
  });
});

it("undoes each back to the pages as they were imported, solves again, and redoes", async () => {
  const access = await newSite();
  const suggested = await pagesOf(access);
  await setAll(access, true);
  expect(await pagesOf(access)).toEqual(PATHS.map((path) => ({ path })));
  expect((await firstScenario(access)).result.stale).toBe(false);

  await setAll(access, false);
  expect(await pagesOf(access)).toEqual(suggested);
});

it("keeps what a planner has set since, through an undo, a redo and a later import", async () => {
  const access = await newSite();
  await editPages(access, [
    { kind: "set", path: POSTS[0], from: { place: "list" }, to: { place: "utility" } },
  ]);
  await setAll(access, true);
  const upload = listOf([...PATHS, "/news/the-latest-story/"]);
  await mergeImport(access, upload, (await previewImport(upload, access)).prospect.digest);
  expect((await pagesOf(access)).filter(({ place }) => place)).toEqual([
    { path: POSTS[0], place: "utility" },
    // Today still has the list, and a new page follows the site.
    { path: "/news/the-latest-story/", place: "list" },
  ]);

  await setAll(access, false);
  expect(await placeAt(access, POSTS[0])).toBe("utility");
});

it("leaves the result of a chosen scenario for a planner to replace", async () => {
  const access = await newSite();
  await chooseScenario(access, (await firstScenario(access)).id, true);
  await setAll(access, true);
  expect((await firstScenario(access)).result.stale).toBe(true);
});

it("takes a plan file as its author wrote it", async () => {
  const pages = PATHS.map((path) => ({ path }));
  const access = await newSite(uploadOf(JSON.stringify({ pages })));
  expect([await listSuggestions(access), await pagesOf(access)]).toEqual([[], pages]);
  expect((await firstScenario(access)).settings.stretch).toBeUndefined();
});

it("can be undone in a copy from a project file, and not from another project", async () => {
  const access = await newSite();
  const [{ id }] = await listSuggestions(access);
  const stranger = await newProject({ pages: [] });
  await expect(setSuggestionUndone(stranger, { id, undone: true })).rejects.toThrow(
    "no such suggestion",
  );

  const copy = await importProjectFile(access.planner, (await exportProjectFile(access)).bytes);
  await setAll(copy, true);
  expect(await pagesOf(copy)).toEqual(PATHS.map((path) => ({ path })));
});
