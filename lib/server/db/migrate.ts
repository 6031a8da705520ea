import { createHash, randomUUID } from "node:crypto";
import { accessSync, constants, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import Database from "libsql";
import pg from "pg";
import { InputError } from "@/lib/plan/errors";
import { config, type DatabaseLocation } from "../config";
import { log } from "../log";
import { CONNECT_TIMEOUT_MS } from "./client";
import { BUSY_TIMEOUT_MS } from "./sqlite-adapter";

export interface Migration {
  name: string;
  sql: string;
}

/** Prisma's own table, so that its tools understand the database. */
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" VARCHAR(36) PRIMARY KEY NOT NULL,
  "checksum" VARCHAR(64) NOT NULL,
  "finished_at" TIMESTAMPTZ,
  "migration_name" VARCHAR(255) NOT NULL,
  "logs" TEXT,
  "rolled_back_at" TIMESTAMPTZ,
  "started_at" TIMESTAMPTZ NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "applied_steps_count" INTEGER NOT NULL DEFAULT 1
)`;
const READ_HISTORY = `SELECT "migration_name" FROM "_prisma_migrations"`;

/** Any number will do, so long as every release uses the same one. */
const ADVISORY_LOCK = 2_015_981_189;

export function readMigrations(provider: DatabaseLocation["provider"]): Migration[] {
  const folder = path.join(config().packageFolder, "prisma", "migrations", provider);
  return readdirSync(folder)
    .filter((name) => /^\d+_\w+$/.test(name))
    .sort()
    .map((name) => ({ name, sql: readFileSync(path.join(folder, name, "migration.sql"), "utf8") }));
}

/** Brings the database up to this release, whole or not at all. Safe to run twice at once. */
export async function migrate(
  database = config().database,
  migrations = readMigrations(database.provider),
): Promise<void> {
  if (database.provider === "sqlite") migrateSqlite(database.file, migrations);
  else await migratePostgres(database.url, migrations);
}

function pendingAfter(history: unknown[], migrations: Migration[]): Migration[] {
  const applied = (history as { migration_name: string }[]).map((row) => row.migration_name);
  const unknown = applied.find((name) => !migrations.some((known) => known.name === name));
  if (unknown) {
    throw new InputError(
      `This database was last used by a newer release of Clickplan (it has the migration ${unknown}). ` +
        "It has not been changed. Upgrade Clickplan, or restore a backup into an empty database.",
    );
  }
  return migrations.filter(({ name }) => !applied.includes(name));
}

function scriptOf({ name, sql }: Migration): string {
  const checksum = createHash("sha256").update(sql).digest("hex");
  return `${CREATE_HISTORY};\n${sql};
    INSERT INTO "_prisma_migrations" ("id", "checksum", "migration_name", "finished_at")
    VALUES ('${randomUUID()}', '${checksum}', '${name}', CURRENT_TIMESTAMP);`;
}

function migrateSqlite(file: string, migrations: Migration[]): void {
  const sqlite = openSqlite(file);
  const pending = (): Migration[] => {
    const tables = sqlite.prepare("SELECT 1 FROM sqlite_master WHERE name = '_prisma_migrations'");
    const history = tables.all().length > 0 ? sqlite.prepare(READ_HISTORY).all() : [];
    return pendingAfter(history, migrations);
  };

  try {
    const upToDate = pending().length === 0;
    sqlite.exec("PRAGMA journal_mode = WAL");
    if (upToDate) return;

    // With foreign keys on, redefining a table would delete its child rows.
    sqlite.exec("PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE");
    // Another process may have migrated while this one waited for the lock.
    const due = pending();
    if (due.length > 0 && due.length < migrations.length) copyBefore(due[0], file);
    for (const migration of due) sqlite.exec(scriptOf(migration));
    sqlite.exec("COMMIT");
  } finally {
    if (sqlite.inTransaction) sqlite.exec("ROLLBACK");
    sqlite.close();
  }
}

function openSqlite(file: string): Database.Database {
  const folder = path.dirname(file);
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

  try {
    const sqlite = new Database(file, { timeout: BUSY_TIMEOUT_MS });
    sqlite.exec("SELECT 1 FROM sqlite_master");
    return sqlite;
  } catch (error) {
    throw new InputError(`Cannot open the database ${file}: ${(error as Error).message}.`);
  }
}

/** Reads through a connection of its own, while the caller's lock keeps writers out. */
function copyBefore(migration: Migration, file: string): void {
  const copy = file.replace(/\.db$/, `.before-${migration.name}.db`);
  rmSync(copy, { force: true });
  const sqlite = openSqlite(file);
  try {
    sqlite.prepare("VACUUM INTO ?").run([copy]);
  } finally {
    sqlite.close();
  }
  log.info({ copy }, "Copied the database before migrating it");
}

async function migratePostgres(url: string, migrations: Migration[]): Promise<void> {
  const postgres = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  await postgres.connect().catch((error: NodeJS.ErrnoException) => {
    throw new InputError(
      `Cannot connect to the PostgreSQL database in DATABASE_URL: ${error.message || error.code}.`,
    );
  });

  try {
    await postgres.query(
      `BEGIN; SELECT pg_advisory_xact_lock(${ADVISORY_LOCK}); ${CREATE_HISTORY}`,
    );
    const { rows } = await postgres.query(READ_HISTORY);
    for (const migration of pendingAfter(rows, migrations)) {
      await postgres.query(scriptOf(migration));
    }
    await postgres.query("COMMIT");
  } finally {
    await postgres.end();
  }
}
