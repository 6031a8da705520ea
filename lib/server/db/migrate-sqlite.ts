import { accessSync, constants, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import Database from "libsql";
import { InputError } from "@/lib/plan/errors";
import { log } from "../log";
import { pendingAfter, READ_HISTORY, scriptOf, type Migration } from "./migrations";
import { BUSY_TIMEOUT_MS } from "./sqlite-adapter";

export function pendingOnSqlite(file: string, migrations: Migration[]): Migration[] {
  return withSqlite(file, (sqlite) => pendingIn(sqlite, migrations));
}

export function migrateSqlite(file: string, migrations: Migration[]): void {
  makeFolder(path.dirname(file));
  withSqlite(file, (sqlite) => {
    const upToDate = pendingIn(sqlite, migrations).length === 0;
    sqlite.exec("PRAGMA journal_mode = WAL");
    if (upToDate) return;

    // With foreign keys on, redefining a table would delete its child rows.
    sqlite.exec("PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE");
    // Another process may have migrated while this one waited for the lock.
    const pending = pendingIn(sqlite, migrations);
    if (pending.length > 0 && pending.length < migrations.length) copyBefore(pending[0], file);
    for (const migration of pending) sqlite.exec(scriptOf(migration));
    sqlite.exec("COMMIT");
  });
}

function pendingIn(sqlite: Database.Database, migrations: Migration[]): Migration[] {
  const tables = sqlite.prepare("SELECT 1 FROM sqlite_master WHERE name = '_prisma_migrations'");
  const history = tables.all().length > 0 ? sqlite.prepare(READ_HISTORY).all() : [];
  return pendingAfter(history, migrations);
}

/** Reads through a connection of its own, while the caller's lock keeps writers out. */
function copyBefore(migration: Migration, file: string): void {
  const copy = file.replace(/\.db$/, `.before-${migration.name}.db`);
  rmSync(copy, { force: true });
  withSqlite(file, (sqlite) => sqlite.prepare("VACUUM INTO ?").run([copy]));
  log.info({ copy }, "Copied the database before migrating it");
}

function makeFolder(folder: string): void {
  try {
    // The database holds password hashes and the key that signs sessions.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(
      `Cannot write to the data folder ${folder} (${code}). Choose another with --data.`,
    );
  }
}

function withSqlite<T>(file: string, use: (sqlite: Database.Database) => T): T {
  let sqlite: Database.Database | undefined;
  try {
    sqlite = new Database(file, { timeout: BUSY_TIMEOUT_MS });
    return use(sqlite);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot use the database ${file}: ${(error as Error).message}.`);
  } finally {
    if (sqlite?.inTransaction) sqlite.exec("ROLLBACK");
    sqlite?.close();
  }
}
