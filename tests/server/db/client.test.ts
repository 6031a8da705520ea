import { statSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { config } from "@/lib/server/config";
import { db, snapshot, transaction } from "@/lib/server/db/client";
import { PROVIDER, useDatabase } from "@/tests/support/database";

useDatabase();

const createProject = (name) => transaction((tx) => tx.project.create({ data: { name } }));

test("a transaction that throws leaves nothing behind, and the next one runs", async () => {
  const failing = transaction(async (tx) => {
    await tx.project.create({ data: { name: "Half" } });
    throw new Error("Stop");
  });
  await expect(failing).rejects.toThrow("Stop");
  await createProject("Whole");
  const kept = await db().project.findMany({ where: { name: { in: ["Half", "Whole"] } } });
  expect(kept).toMatchObject([{ name: "Whole" }]);
});

test("reads go on during a transaction, and do not see its writes", async () => {
  await transaction(async (tx) => {
    await tx.project.create({ data: { name: "Unseen" } });
    expect(await db().project.count({ where: { name: "Unseen" } })).toBe(0);
  });
  expect(await db().project.count({ where: { name: "Unseen" } })).toBe(1);
});

test("a write from outside is not undone with a transaction that was open", async () => {
  let outside;
  const failing = transaction(async () => {
    outside = Promise.resolve(db().project.create({ data: { name: "Outside" } }));
    await setTimeout(20);
    throw new Error("Stop");
  });
  await expect(failing).rejects.toThrow("Stop");
  await outside;
  expect(await db().project.count({ where: { name: "Outside" } })).toBe(1);
});

test("fifty writers that first lock the project lose no write", async () => {
  const where = { id: (await createProject("Busy")).id };
  const write = () =>
    transaction(async (tx) => {
      const { nextPageId } = await tx.project.update({
        where,
        data: { revision: { increment: 1 } },
      });
      await setTimeout(1);
      await tx.project.update({ where, data: { nextPageId: nextPageId + 1 } });
    });
  await Promise.all(Array.from({ length: 50 }, write));
  expect(await db().project.findUnique({ where })).toMatchObject({ revision: 50, nextPageId: 51 });
});

test("deleting a project deletes what it holds", async () => {
  const { id: projectId } = await createProject("Gone");
  await transaction(async (tx) => {
    await tx.page.create({ data: { projectId, id: 1, path: "/" } });
    await tx.project.delete({ where: { id: projectId } });
  });
  expect(await db().page.count({ where: { projectId } })).toBe(0);
});

test("a snapshot sees one moment, and holds up no writer", async () => {
  const counts = await snapshot(async (tx) => {
    const before = await tx.project.count();
    await createProject("Meanwhile");
    return [before, await tx.project.count(), (await db().project.count()) - 1];
  });
  expect(new Set(counts).size).toBe(1);
});

test.runIf(PROVIDER === "postgresql")("a transaction sends one query at a time", async () => {
  await createProject("With relations");
  const { query } = pg.Client.prototype;
  let [running, most] = [0, 0];
  const include = { owners: true, pages: true, scenarios: true };
  await snapshot(async (tx) => {
    const spy = vi.spyOn(pg.Client.prototype, "query").mockImplementation(function (...args) {
      most = Math.max(most, ++running);
      return query.apply(this, args).finally(() => running--);
    });
    onTestFinished(() => spy.mockRestore());
    await tx.project.findMany({ include });
  });
  expect(most).toBe(1);
});

test.runIf(PROVIDER === "sqlite")(
  "the log is copied into the database when nobody writes",
  async () => {
    const file = path.join(config().dataFolder, "clickplan.db");
    const { size } = statSync(file);
    await createProject("Long".repeat(250_000));
    await expect
      .poll(() => statSync(file).size, { timeout: 60_000 })
      .toBeGreaterThan(size + 900_000);
  },
);
