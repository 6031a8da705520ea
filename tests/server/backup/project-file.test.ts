import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile, isProjectFile } from "@/lib/server/backup/import-project";
import { db } from "@/lib/server/db/client";
import { readPlan } from "@/lib/server/pages/reads";
import { unpackPlan, unpackResult } from "@/lib/server/results/packing";
import { readStoredResult } from "@/lib/server/results/reads";
import { listScenarios } from "@/lib/server/scenarios/reads";
import { useDatabase } from "@/tests/support/database";
import { documentIn, documentOf, fillInstance } from "./sample";

useDatabase();

let original, file;
beforeAll(async () => {
  original = await fillInstance();
  file = await exportProjectFile(original);
});

/** What the app shows of a project, without the ids that a copy must not share. */
async function shown(access) {
  const scenarios = await listScenarios(access);
  const stored = await readStoredResult(access, scenarios[0].id);
  return {
    plan: (await readPlan(access)).plan,
    scenarios: scenarios.map(({ id, weights, result, ...rest }) => ({
      ...rest,
      result: result && { ...result, factsRevision: undefined },
      weights: Object.values(weights),
    })),
    result: { plan: unpackPlan(stored), ...unpackResult(stored), menuChoices: stored.menuChoices },
  };
}

const changed = (change) => {
  const document = documentIn(file.bytes);
  change(document);
  return gzipSync(JSON.stringify(document));
};

test("a project comes back from its file unchanged, fresh and stale results alike", async () => {
  const copy = await importProjectFile(original.planner, file.bytes);
  expect(await documentOf(copy)).toEqual(documentIn(file.bytes));

  const seen = await shown(copy);
  expect(seen).toEqual(await shown(original));
  expect(seen.scenarios.map(({ result }) => result?.stale)).toEqual([false, true, undefined]);
  expect(seen.result.menuChoices.menus).toMatchObject([{ title: "About us" }]);
  expect(file.fileName).toBe("main-site.clickplan");
});

test("no private link travels in the file", async () => {
  const { projectId } = await importProjectFile(original.planner, file.bytes);
  const copy = await db().project.findUnique({
    where: { id: projectId },
    include: { owners: true },
  });
  expect(copy).toMatchObject({
    reportTokenHash: null,
    owners: [{ tokenHash: null }, { tokenHash: null }],
  });
  expect(JSON.stringify(documentIn(file.bytes))).not.toMatch(/token/i);
});

test("a new page cannot take the id of a deleted one that still has an override", async () => {
  const waiting = changed((project) => (project.scenarios[1].overrides[0].pageId = 40));
  const { projectId } = await importProjectFile(original.planner, waiting);
  expect(await db().project.findUnique({ where: { id: projectId } })).toMatchObject({
    nextPageId: 41,
  });
});

test("a project file is told from other files by its content", () => {
  expect([file.bytes, file.bytes.slice(0, 400)].map(isProjectFile)).toEqual([true, true]);
  const others = [
    gzipSync("<urlset/>"),
    gzipSync('{"pages":[]}'),
    Buffer.from("/a"),
    Buffer.alloc(0),
  ];
  expect(others.filter(isProjectFile)).toEqual([]);
});

test.each([
  ["cut short", () => file.bytes.slice(0, -20), "damaged or cut short"],
  ["from a newer release", () => changed((project) => project.format++), "newer release"],
  [
    "with a bad limit",
    () => changed(({ pages }) => (pages[1].limit = 0)),
    "pages.1.limit: A limit",
  ],
  ["with an id twice", () => changed(({ pages }) => (pages[1].id = 1)), "Two have the same id"],
  ["with a page twice", () => changed(({ pages }) => (pages[2].path = "/study")), "the same page"],
  ["with an unlisted owner", () => changed(({ owners }) => owners.pop()), "not listed"],
  [
    "with a broken result",
    () => changed(({ scenarios: [{ result }] }) => (result.result = result.plan)),
    "damaged at penalty",
  ],
])("a file %s is refused, and leaves nothing behind", async (_, bytes, message) => {
  const before = await db().project.count();
  await expect(importProjectFile(original.planner, bytes())).rejects.toThrow(message);
  expect(await db().project.count()).toBe(before);
});
