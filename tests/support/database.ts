import { beforeAll } from "vitest";
import { upgradeDatabase } from "@/lib/server/boot/upgrade";
import { configure } from "@/lib/server/config";
import { closeDatabase } from "@/lib/server/db/client";
import { createStorage, type Storage } from "./storage";

/** The tests in tests/server/ run once for each database: see vitest.config.ts. */
export const PROVIDER = process.env.CLICKPLAN_TEST_PROVIDER ?? "sqlite";

/** Points `db()` at this storage, and migrates it. */
export async function openStorage(storage: Storage) {
  await closeDatabase();
  configure(storage.env);
  await upgradeDatabase();
}

/** Gives the file that calls it an empty database of its own. */
export function useDatabase() {
  beforeAll(async () => {
    const storage = await createStorage(PROVIDER);
    await openStorage(storage);
    return async () => {
      await closeDatabase();
      await storage.remove();
    };
  });
}
