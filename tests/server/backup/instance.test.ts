import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { backUp, restore } from "@/lib/server/backup/instance";
import { TABLES } from "@/lib/server/backup/tables";
import { config } from "@/lib/server/config";
import { db } from "@/lib/server/db/client";
import { pack } from "@/lib/server/packed";
import { useDatabase } from "@/tests/support/database";
import { everyRow, fillInstance } from "./sample";

useDatabase();

const fileOf = (name) => path.join(config().dataFolder, name);

let access, rows, backup;
beforeAll(async () => {
  access = await fillInstance();
  const { id: scenarioId } = await db().scenario.findFirstOrThrow();
  await db().stepMark.create({ data: { scenarioId, step: "a", sentence: "Add Fees." } });
  const { id: studyId } = await db().study.create({
    data: { projectId: access.projectId, name: "First", design: "{}", variants: pack([]) },
  });
  await db().participant.create({ data: { studyId, number: 1, variant: 0 } });
  const outcome = { skipped: false, success: true, direct: true, seconds: 9.5 };
  await db().attempt.create({ data: { studyId, number: 1, task: 1, path: "[0]", ...outcome } });
  rows = await everyRow();
  expect(await backUp(fileOf("good"))).toEqual({ projects: 2, planners: 1 });
  backup = readFileSync(fileOf("good"));
});

test("a backup restores every row of every table, in place of what was there", async () => {
  expect(Object.keys(TABLES).filter((table) => rows[table].length === 0)).toEqual([]);
  await db().page.deleteMany({ where: { id: 2 } });
  await db().project.create({ data: { name: "Since the backup" } });

  expect(await restore(fileOf("good"), { replace: true })).toEqual({ projects: 2, planners: 1 });
  expect(await everyRow()).toEqual(rows);
});

test("a database in use is replaced only when asked", async () => {
  await expect(restore(fileOf("good"))).rejects.toThrow("add --replace");
});

test("only its maker can read a backup", () => {
  expect(statSync(fileOf("good")).mode & 0o077).toBe(0);
});

test("a backup that cannot be written leaves no part behind", async () => {
  mkdirSync(fileOf("folder"));
  await expect(backUp(fileOf("folder"))).rejects.toThrow("EISDIR");
  expect(readdirSync(config().dataFolder).filter((name) => name.includes("partial"))).toEqual([]);
});

const edited = (from, to) => gzipSync(gunzipSync(backup).toString().replace(from, to));

test.each([
  ["cut short", () => backup.subarray(0, backup.length - 200), "damaged or cut short"],
  ["with no checksum", () => backup.subarray(0, backup.length - 8), "damaged or cut short"],
  ["with an unknown table", () => edited('"Owner"', '"Session"'), "damaged"],
  [
    "from a newer release",
    () => edited(/"migration":"\w+"/, '"migration":"9999_x"'),
    "newer release",
  ],
  ["that is empty", () => "", /cut short|not a Clickplan backup/],
  ["that is text", () => "/study/\n", "not a Clickplan backup"],
  ["of one project", async () => (await exportProjectFile(access)).bytes, "start a new project"],
])("a file %s is refused, and the database stays as it was", async (_, content, message) => {
  writeFileSync(fileOf("bad"), await content());
  await expect(restore(fileOf("bad"), { replace: true })).rejects.toThrow(message);
  expect(await everyRow()).toEqual(rows);
});
