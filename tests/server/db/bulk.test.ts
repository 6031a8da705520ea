import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { pageDeletion, pageInsertion, pageUpdates } from "@/lib/server/db/bulk-writes";
import { db, transaction } from "@/lib/server/db/client";
import { runWrites } from "@/lib/server/db/prepared-writes";
import { useDatabase } from "@/tests/support/database";

useDatabase();

async function projectWith(rows) {
  return transaction(async (tx) => {
    const { id } = await tx.project.create({ data: { name: "Site" } });
    await runWrites(tx, [await pageInsertion(id, rows)]);
    return id;
  });
}

const updatePages = async (tx, projectId, rows) =>
  runWrites(tx, await pageUpdates(projectId, rows));

const numbered = (count) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, path: `/${index + 1}`, limit: 3 }));

const throughPrisma = (projectId) =>
  db().page.findMany({ where: { projectId }, orderBy: { id: "asc" } });

test("pages written in bulk read back as Prisma reads them", async () => {
  const rows = [
    { id: 2, path: "/a?b='c'&$1=?2", title: '["JSON"] \\ \n 🎓 عربى', penalty: 999_999.99 },
    { id: 1, path: "/", title: "123", reason: "null", required: true, visits: 999_999_999_999 },
    { id: 7, path: "/c", title: "", version: 4, penalty: 0.07, noindex: true, crawlDepth: 0 },
  ];
  const projectId = await projectWith(rows);

  const pages = await selectPages(db(), projectId);
  expect(pages).toMatchObject([rows[1], rows[0], rows[2]]);
  expect(pages).toEqual(await throughPrisma(projectId));
  expect(await selectPages(db(), projectId, { by: "id", among: [7, 1, 99] })).toEqual([
    pages[0],
    pages[2],
  ]);
  expect(await selectPages(db(), projectId, { by: "id", among: [] })).toEqual([]);
  expect(await selectPages(db(), projectId, { since: 3 })).toEqual([pages[2]]);
  expect(await selectPages(db(), projectId, { since: 4 })).toEqual([]);
});

test("half of a surrogate pair is stored as a replacement character", async () => {
  const projectId = await projectWith([{ id: 1, path: "/", title: "🎓".slice(0, 1) }]);
  expect(await selectPages(db(), projectId)).toMatchObject([{ title: "\uFFFD" }]);
});

test("an update changes only the fields given", async () => {
  const [projectId, other] = [await projectWith(numbered(4)), await projectWith(numbered(4))];
  const changes = [
    { id: 1, limit: null, version: 1 },
    { id: 2, title: "Two", required: true },
    { id: 3, limit: 1 },
    { id: 99, limit: 1 },
  ];

  await transaction((tx) => updatePages(tx, projectId, changes));
  expect(await throughPrisma(projectId)).toMatchObject([
    { version: 1, limit: null, title: null },
    { version: 0, limit: 3, title: "Two", required: true },
    { version: 0, limit: 1 },
    { version: 0, limit: 3 },
  ]);
  expect(await throughPrisma(other)).toMatchObject(numbered(4));
});

test("more pages than one chunk holds are all inserted, read, updated and deleted", async () => {
  const rows = numbered(4_500);
  const [projectId, other] = [await projectWith(rows), await projectWith(numbered(2))];
  const ids = rows.slice(1).map(({ id }) => id);

  expect(await selectPages(db(), projectId)).toEqual(await throughPrisma(projectId));
  expect(await selectPages(db(), projectId, { by: "id", among: ids })).toHaveLength(4_499);
  expect(await selectPages(db(), projectId, { by: "id", among: [...ids, 2] })).toHaveLength(4_499);

  await transaction(async (tx) => {
    const changes = rows.map(({ id }) => ({ id, visits: id }));
    await updatePages(tx, projectId, changes);
    await runWrites(tx, [await pageDeletion(projectId, ids)]);
  });
  expect(await selectPages(db(), projectId)).toMatchObject([{ id: 1, visits: 1 }]);
  expect(await selectPages(db(), other)).toHaveLength(2);
});

test("a read of many chunks never shows half of a write", async () => {
  const rows = numbered(6_000);
  const projectId = await projectWith(rows);
  let isReading = true;
  async function keepWriting() {
    for (let version = 1; isReading; version++) {
      await transaction((tx) =>
        updatePages(
          tx,
          projectId,
          [1, 6_000].map((id) => ({ id, version })),
        ),
      );
      await setImmediate();
    }
  }

  const writing = keepWriting();
  const pages = await selectPages(db(), projectId).finally(() => (isReading = false));
  await writing;
  expect(pages[5_999].version).toBe(pages[0].version);
});
