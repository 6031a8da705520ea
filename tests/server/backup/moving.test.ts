import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { backUp, restore } from "@/lib/server/backup/instance";
import { closeDatabase } from "@/lib/server/db/client";
import { openStorage, PROVIDER } from "@/tests/support/database";
import { createStorage, type Storage } from "@/tests/support/storage";
import { createAdmin, documentIn, everyRow, fillInstance } from "./sample";

const used: Storage[] = [];
afterAll(async () => {
  await closeDatabase();
  for (const storage of used) await storage.remove();
});

async function moveTo(provider) {
  const storage = await createStorage(provider);
  used.push(storage);
  await openStorage(storage);
  return storage;
}

test(`a project moves from sqlite to ${PROVIDER} and back unchanged`, async () => {
  await moveTo("sqlite");
  const first = await exportProjectFile(await fillInstance());

  let { bytes } = first;
  for (const provider of [PROVIDER, "sqlite"]) {
    await moveTo(provider);
    ({ bytes } = await exportProjectFile(await importProjectFile(await createAdmin(), bytes)));
    expect(documentIn(bytes)).toEqual(documentIn(first.bytes));
  }
});

test(`an instance moves from sqlite to ${PROVIDER} and back unchanged`, async () => {
  const file = path.join((await moveTo("sqlite")).folder, "backup");
  await fillInstance();
  const rows = await everyRow();

  for (const provider of [PROVIDER, "sqlite"]) {
    await backUp(file);
    await moveTo(provider);
    await restore(file);
    expect(await everyRow()).toEqual(rows);
  }
});
