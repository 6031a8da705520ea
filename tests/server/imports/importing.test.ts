import { describe, expect, it } from "vitest";
import { db } from "@/lib/server/db/client";
import {
  importProject,
  mergeImport,
  openProjectFile,
  previewImport,
} from "@/lib/server/imports/importing";
import { mergeFilesInto } from "@/lib/server/imports/tasks";
import { storeMerge } from "@/lib/server/merging/store";
import { setBudget } from "@/lib/server/owners/writes";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan } from "@/lib/server/pages/reads";
import { listReadings } from "@/lib/server/today/reads";
import { READINGS_KEPT } from "@/lib/server/today/schema";
import { lines, SITE, sitemapOf } from "@/tests/import/support";
import { useDatabase } from "@/tests/support/database";
import { newPlanner, newProject } from "@/tests/support/projects";

useDatabase();

const requestOf = (text, choices = {}) => ({
  files: [{ name: "file", content: new Blob([text]), options: {} }],
  ...choices,
});
const pagesOf = async (access) => (await readPlan(access)).plan.pages;
const project = () =>
  newProject({
    site: SITE,
    pages: [{ path: "/" }, { path: "/apply/", limit: 1 }, { path: "/fees/" }],
  });
const set = (access, path, to) => editPages(access, [{ kind: "set", path, from: {}, to }]);

async function imported(access, text, choices = {}) {
  const request = requestOf(text, choices);
  const { prospect } = await previewImport(request, access);
  await mergeImport(access, request, prospect.digest);
  return prospect;
}

describe("a new project", () => {
  it("is previewed without saving anything, and then saved", async () => {
    const planner = await newPlanner();
    const request = requestOf(lines("URL,Owner,Limit", "/a/,Estates,2", "/a/b,,"));
    const projects = await db().project.count();
    const { prospect } = await previewImport(request);
    expect(prospect).toMatchObject({
      needsSite: true,
      home: "/a/",
      counts: { pages: 2, limits: 1, owners: 1 },
    });
    await expect(importProject(planner, "Site", request)).rejects.toMatchObject({ field: "site" });
    expect(await db().project.count()).toBe(projects);

    const { plan } = await readPlan(
      await importProject(planner, "Site", { ...request, site: "example.org" }),
    );
    expect(plan).toMatchObject({
      site: "https://example.org",
      pages: [{ path: "/a/", owner: "Estates", limit: 2 }, { path: "/a/b" }],
    });
  });

  it("has its file's problem in the preview", async () => {
    const { reports, prospect } = await previewImport(requestOf("URL,Title"));
    expect(reports[0].problem.message).toMatch(/no rows/);
    expect(prospect).toBeUndefined();
  });

  it("is opened only from a real project file", async () => {
    await expect(openProjectFile(await newPlanner(), new Blob([sitemapOf("/")]))).rejects.toThrow(
      /not a project file/,
    );
  });
});

describe("a merge", () => {
  const sheet = lines("URL,Owner,Limit", "/fees/,Finance,2", "/jobs/,,3");

  it("makes the changes that were previewed, beside an edit made meanwhile", async () => {
    const access = await project();
    const { prospect } = await previewImport(requestOf(sheet), access);
    expect(prospect.counts).toMatchObject({ added: 1, updated: 1, vanished: 0 });
    await set(access, "/fees/", { penalty: 9 });
    await mergeImport(access, requestOf(sheet), prospect.digest);
    expect((await pagesOf(access)).slice(2)).toEqual([
      { path: "/fees/", owner: "Finance", limit: 2, penalty: 9 },
      { path: "/jobs/", limit: 3 },
    ]);
  });

  it("stores nothing if it would replace a value that was entered after the preview", async () => {
    const access = await project();
    const request = requestOf(sheet, { keepEntries: false });
    const { prospect } = await previewImport(request, access);
    await set(access, "/fees/", { limit: 5 });
    const before = await pagesOf(access);
    await expect(mergeImport(access, request, prospect.digest)).rejects.toThrow(/in the meantime/);
    expect(await pagesOf(access)).toEqual(before);
  });

  it("replaces an entry only once the planner has said so", async () => {
    const access = await project();
    const request = requestOf(lines("URL,Limit", "/apply/,4"));
    const { digest } = (await previewImport(request, access)).prospect;
    await expect(mergeImport(access, request, digest)).rejects.toMatchObject({
      field: "keepEntries",
    });
    await mergeImport(access, { ...request, keepEntries: false }, digest);
    expect((await pagesOf(access))[1].limit).toBe(4);
  });

  it("moves the project's home and gives it a site", async () => {
    const access = await newProject({ home: "/docs/", pages: [{ path: "/docs/a" }] });
    const request = requestOf(sitemapOf("/blog/b"));
    await mergeImport(access, request, (await previewImport(request, access)).prospect.digest);
    expect((await readPlan(access)).plan).toMatchObject({ site: SITE, home: "/" });
  });

  it("that is being worked out is worked out again after an edit, which stays", async () => {
    const access = await project();
    let attempts = 0;
    await storeMerge(access, {
      source: "file",
      action: "import",
      async workOut(basis) {
        if (attempts++ === 0) await set(access, "/fees/", { title: "Costs" });
        return mergeFilesInto({
          basis,
          options: {},
          files: [{ name: "file", bytes: Buffer.from(sheet) }],
        });
      },
    });
    expect(attempts).toBe(2);
    expect((await pagesOf(access))[2]).toEqual({
      path: "/fees/",
      title: "Costs",
      owner: "Finance",
      limit: 2,
    });
  });

  it.each([
    ["replaces the last report", {}, [undefined, undefined, 5]],
    ["is added to the last on request", { addVisits: true }, [undefined, 70, 35]],
  ])("of analytics %s", async (_, choices, visits) => {
    const access = await project();
    await imported(access, lines("Page path and screen class,Views", "/apply/,70", "/fees/,30"));
    const { counts } = await imported(
      access,
      lines("Page path and screen class,Views", "/fees/,5"),
      choices,
    );
    expect(counts.visited).toBe(2);
    expect((await pagesOf(access)).map((page) => page.visits)).toEqual(visits);
  });

  it("of a sitemap makes a new Today, and a page that it lacks stays only for somebody's work", async () => {
    const access = await project();
    const { merge, counts } = await imported(access, sitemapOf("/", "/jobs/"), {
      flagVanished: true,
    });
    expect(counts).toMatchObject({ added: 1, vanished: 2 });
    expect(merge.clashes).toMatchObject([
      { label: "Apply", plan: "Kept out of the navigation, with its limit" },
    ]);
    expect(await pagesOf(access)).toMatchObject([
      { path: "/" },
      { path: "/apply/", limit: 1, vanished: true, place: "none" },
      { path: "/jobs/" },
    ]);
    expect(await listReadings(access)).toMatchObject([{ source: "file", pages: 2 }, { pages: 3 }]);
  });

  it("of a sitemap, once the menus are known, puts no new page in them", async () => {
    const access = await newProject({
      site: SITE,
      pages: [{ path: "/" }, { path: "/fees/", menuText: "Fees" }],
    });
    await imported(access, sitemapOf("/", "/fees/", "/thanks/"));
    expect((await pagesOf(access))[2]).toMatchObject({ path: "/thanks/", place: "none" });
  });

  it("keeps only the latest readings", async () => {
    const access = await project();
    for (let count = 0; count < READINGS_KEPT; count++)
      await imported(access, sitemapOf("/", "/apply/", "/fees/"));
    const readings = await listReadings(access);
    expect(readings.map(({ source }) => source)).toEqual(Array(READINGS_KEPT).fill("file"));
  });
});

it("a preview names the owners whom it puts over budget, and limits are cleared on request", async () => {
  const access = await newProject({
    site: SITE,
    pages: [{ path: "/", owner: "Web" }, { path: "/apply/", limit: 1 }, { path: "/fees/" }],
  });
  await setBudget(access, { budget: 5 });
  const file = lines("URL,Limit,Penalty", "/apply/,,", "/fees/,2,7");
  const { prospect, reports } = await previewImport(requestOf(file), access);
  expect(prospect.overBudget).toEqual([{ name: "Web", budget: 5, spent: 8 }]);
  expect(reports[0].emptyLimits).toBe(1);

  const request = requestOf(file, { clearLimits: true });
  await mergeImport(access, request, (await previewImport(request, access)).prospect.digest);
  expect((await pagesOf(access)).map(({ limit }) => limit)).toEqual([undefined, undefined, 2]);
});
