import { describe, expect, it } from "vitest";
import { db } from "@/lib/server/db/client";
import { changesBetween } from "@/lib/server/imports/changes";
import {
  importProject,
  mergeImport,
  openProjectFile,
  previewImport,
} from "@/lib/server/imports/importing";
import { writeChanges } from "@/lib/server/imports/writes";
import { setBudget } from "@/lib/server/owners/writes";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan } from "@/lib/server/pages/reads";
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

  it.each([
    ["keeps an edit to another value", { title: "Costs" }, { title: "Costs", limit: 2 }, 4],
    ["gives way to an edit to the same value", { limit: 5 }, { limit: 5 }, 3],
    ["gives way to a move", { parent: "/apply/" }, { parent: "/apply/" }, 3],
  ])("that is being worked out %s", async (_, edit, stored, count) => {
    const access = await project();
    const basis = await readPlan(access);
    const pages = [...basis.plan.pages.with(2, { path: "/fees/", limit: 2 }), { path: "/jobs/" }];
    await set(access, "/fees/", edit);
    await writeChanges(
      access,
      basis,
      changesBetween(basis.plan.pages, { ...basis.plan, pages }),
    ).catch((error) => expect(error.field).toBe("digest"));
    const after = await pagesOf(access);
    expect(after[2]).toEqual({ path: "/fees/", ...stored });
    expect(after).toHaveLength(count);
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
