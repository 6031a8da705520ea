import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test } from "vitest";
import { asPlan } from "@/lib/merge/rows";
import { standingNavigation } from "@/lib/navigation/today";
import { listEntries } from "@/lib/plan/entries";
import { findOwnerAccess, findReportAccess, findViewerAccess } from "@/lib/server/access/scopes";
import { signIn } from "@/lib/server/auth/session";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { restore } from "@/lib/server/backup/instance";
import { listThreads } from "@/lib/server/comments/reads";
import { closeDatabase, db } from "@/lib/server/db/client";
import { listDecisions } from "@/lib/server/decisions/reads";
import { readSiteCheck, readWorkList } from "@/lib/server/launch/reads";
import { readPlaces } from "@/lib/server/owners/places";
import { FIRST_PAGES } from "@/lib/server/owners/schema";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan } from "@/lib/server/pages/reads";
import { listProjects } from "@/lib/server/projects/reads";
import { listAnswers } from "@/lib/server/publishing/reads";
import { unpackResult } from "@/lib/server/results/packing";
import { readStoredResult } from "@/lib/server/results/reads";
import { listScenarios } from "@/lib/server/scenarios/reads";
import { unpackToday } from "@/lib/server/today/packing";
import { readToday } from "@/lib/server/today/reads";
import { version } from "@/package.json";
import { openStorage, PROVIDER } from "@/tests/support/database";
import { drawn } from "@/tests/support/layouts";
import { createStorage, queryPostgres, type Storage } from "@/tests/support/storage";
import { ACCOUNT, createAdmin, PLAN, RELEASES, TOKENS } from "./sample";

let storage: Storage | undefined;
afterEach(async () => {
  await closeDatabase();
  await storage?.remove();
  storage = undefined;
});

async function expectProject(access) {
  expect((await readPlan(access)).plan).toMatchObject({ site: PLAN.site, pages: PLAN.pages });
  const scenarios = await listScenarios(access);
  expect(scenarios).toMatchObject([
    { name: "Baseline", chosen: true, settings: PLAN.settings, result: { stale: false } },
    { name: "Weighted", penaltiesFromVisits: true, overrides: 1, result: { stale: true } },
    { name: "Unsolved", result: undefined },
  ]);
  expect(Object.values(scenarios[1].weights)).toEqual([2.5]);

  const result = unpackResult(await readStoredResult(access, scenarios[0].id));
  expect(result).toMatchObject({ penalty: 1_000_000.06, missed: ["/study/", "/news/"] });
  expect(JSON.stringify(result.tree)).toContain('"About us"');
  for (const { entry } of listEntries(result.tree)) expect(entry.label).toMatch(/\S/);

  const { projectId } = access;
  const rows = await db().page.findMany({ where: { projectId }, orderBy: { position: "asc" } });
  expect(rows.map(({ parentId }) => parentId)).toEqual([null, 1, 2, 2, 1, 1, 6]);
  expect(rows[2].effectiveOwnerId).toBe(rows[1].ownerId);
  const move = { kind: "set", path: "/study/fees/", from: {}, to: { parent: "/news/" } } as const;
  expect(await editPages(access, [move])).toMatchObject({ conflicts: [] });
}

/** It was crawled. Then Jobs was moved, Fees renamed, and a plan with two decisions published and answered. */
async function expectCrawledProject(access) {
  const today = unpackToday(await readToday(access), "/");
  expect(drawn(standingNavigation(asPlan(today)).home)).toBe(
    "Home(Study(Apply Fees) About(Jobs Visit) News(Listed on the page(First story Second story)) Footer(Contact Privacy))",
  );
  const [baseline, agreed] = await listScenarios(access);
  expect([baseline.result.stale, agreed.chosen]).toEqual([false, true]);
  for (const { id } of [baseline, agreed]) {
    expect((await listDecisions(access, id)).map(({ decision }) => decision.kind)).toEqual([
      "move",
      "arrange",
    ]);
    const { steps } = await readWorkList(access, id);
    expect(steps.map(({ kind }) => kind).sort()).toEqual([
      "add",
      "move",
      "move",
      "rename",
      "reorder",
    ]);
  }
  expect(await listAnswers(access, agreed.id)).toMatchObject([
    { answer: { reason: "Fees are too deep" } },
  ]);
  expect(await listThreads(access)).toMatchObject([{ path: "/fees/" }]);
  expect(await readSiteCheck(access, agreed)).toMatchObject({ scenario: "Agreed plan" });
}

async function expectInstance() {
  expect((await signIn(ACCOUNT, new Headers())).has("set-cookie")).toBe(true);
  const planner = await db().user.findFirstOrThrow();
  const projects = (await listProjects(planner)).filter(({ name }) => name !== "Crawled site");
  expect(projects).toMatchObject([
    { name: "Main site", deletedAt: null },
    { name: "Old site", deletedAt: expect.any(Date) },
  ]);

  const projectId = projects[0].id;
  expect(await findOwnerAccess(TOKENS.owner)).toMatchObject({ projectId });
  expect(await findReportAccess(TOKENS.report)).toMatchObject({ projectId });
  await expectProject(await findViewerAccess(planner, projectId));

  const crawled = await db().project.findFirst({ where: { name: "Crawled site" } });
  if (!crawled) return;
  await expectCrawledProject(await findViewerAccess(planner, crawled.id));
  const owner = await findOwnerAccess("crawled-owner-link");
  expect(await readPlaces(owner, FIRST_PAGES)).toMatchObject({ limits: 1, missed: 0, matches: 3 });
}

test("this release has left its own fixtures", () => {
  expect(readdirSync(RELEASES)).toContain(version);
});

describe.each(readdirSync(RELEASES))("what release %s stored", (release) => {
  const fixture = (name) => path.join(RELEASES, release, name);

  test.runIf(PROVIDER === "sqlite")("its database opens", async () => {
    storage = await createStorage();
    copyFileSync(fixture("clickplan.db"), path.join(storage.folder, "clickplan.db"));
    await openStorage(storage);
    await expectInstance();
  });

  test.runIf(PROVIDER === "postgresql")("its PostgreSQL database opens", async () => {
    storage = await createStorage(PROVIDER);
    await queryPostgres(storage.env.DATABASE_URL, readFileSync(fixture("postgresql.sql"), "utf8"));
    await openStorage(storage);
    await expectInstance();
  });

  test("its backup restores", async () => {
    await openStorage((storage = await createStorage(PROVIDER)));
    await restore(fixture("instance.backup"));
    await expectInstance();
  });

  test.runIf(existsSync(fixture("crawled.clickplan")))(
    "its crawled project's file imports",
    async () => {
      await openStorage((storage = await createStorage(PROVIDER)));
      const bytes = readFileSync(fixture("crawled.clickplan"));
      await expectCrawledProject(await importProjectFile(await createAdmin(), bytes));
    },
  );

  test("its project file imports", async () => {
    await openStorage((storage = await createStorage(PROVIDER)));
    const bytes = readFileSync(fixture("project.clickplan"));
    await expectProject(await importProjectFile(await createAdmin(), bytes));
  });
});
