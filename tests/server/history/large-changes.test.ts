import { afterAll, expect, test } from "vitest";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { db } from "@/lib/server/db/client";
import { listLaterWork, readHistory } from "@/lib/server/history/reads";
import { restorePages } from "@/lib/server/history/restore";
import { undoChange } from "@/lib/server/history/undo";
import { mergeImport, previewImport } from "@/lib/server/imports/importing";
import { editPages } from "@/lib/server/pages/edits";
import { readStoredPages } from "@/lib/server/pages/reads";
import { closePools } from "@/lib/server/workers/pool";
import { useDatabase } from "@/tests/support/database";
import { newProject } from "@/tests/support/projects";

useDatabase();
afterAll(closePools);

/** More than one bundle, and than one batch of plain rows. */
const PATHS = Array.from({ length: 2_100 }, (_, at) => `/topic-${at % 30}/page-${at}/`);
const visitsIn = (month) => PATHS.map((_, at) => 1 + ((at * 131 + month * 17) % 1009));
const pagesOf = async ({ projectId }) => (await readStoredPages(db(), projectId)).slice(1);
const visitsOf = async (access) => (await pagesOf(access)).map(({ visits }) => visits);
const goBack = async (access, revision, pageId?) =>
  restorePages(access, { revision, pageId, seen: (await readHistory(access)).seen });

function newSite() {
  const visits = visitsIn(0);
  const pages = [{ path: "/" }, ...PATHS.map((path, at) => ({ path, visits: visits[at] }))];
  return newProject({ site: "https://www.example.org", settings: { layout: "improve" }, pages });
}

async function importVisits(access, month) {
  const lines = visitsIn(month).map((visits, at) => `${PATHS[at]},${visits}`);
  const content = new Blob([["URL,Visits", ...lines].join("\n")]);
  const request = { files: [{ name: "visits.csv", content, options: {} }], keepEntries: false };
  await mergeImport(access, request, (await previewImport(request, access)).prospect.digest);
  return (await readHistory(access)).changes[0].revision;
}

test("imports of visits take a few bytes a page, and every one can be read and taken back", async () => {
  const access = await newSite();
  const revisions = [];
  for (const month of [1, 2, 3]) revisions.push(await importVisits(access, month));
  const copy = await importProjectFile(access.planner, (await exportProjectFile(access)).bytes);
  for (const { projectId } of [access, copy]) {
    const stored = await db().changedPage.findMany({ where: { projectId } });
    expect(JSON.stringify(stored).length / (3 * PATHS.length)).toBeLessThan(20);
  }

  const [latest] = (await readHistory(access)).changes;
  expect(latest).toMatchObject({ pageCount: PATHS.length, canUndo: true });
  expect(latest.pages[0]).toEqual({ path: PATHS[0], differences: ["Visits: 35 → 52"] });
  const pages = await pagesOf(access);
  for (const at of [0, 1_999, 2_000, 2_099]) {
    const { changes } = await readHistory(access, { pageId: pages[at].id });
    expect(changes.map(({ pages: [page] }) => page.differences[0])).toEqual(
      [3, 2, 1].map((month) => `Visits: ${visitsIn(month - 1)[at]} → ${visitsIn(month)[at]}`),
    );
  }
  const pageId = pages[2_000].id;
  expect((await listLaterWork(access, { revision: revisions[0], pageId }))[0]).toMatch(/^2 later/);

  expect(await undoChange(access, { revision: revisions[2] })).toEqual([]);
  expect(await visitsOf(access)).toEqual(visitsIn(2));
  await goBack(access, revisions[1], pageId);
  expect(await visitsOf(access)).toEqual(visitsIn(2).with(2_000, visitsIn(1)[2_000]));
  await goBack(copy, (await readHistory(copy)).changes[2].revision);
  expect(await visitsOf(copy)).toEqual(visitsIn(0));
});

test("going back crosses bundles and more plain rows than one batch holds", async () => {
  const access = await newSite();
  const before = await pagesOf(access);
  const revision = await importVisits(access, 1);
  await editPages(
    access,
    (await pagesOf(access)).map((page) => ({ kind: "remove" as const, page })),
  );
  expect(await pagesOf(access)).toEqual([]);
  await goBack(access, revision);
  expect(await pagesOf(access)).toEqual(before);
});
