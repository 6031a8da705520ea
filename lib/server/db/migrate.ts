import { existsSync } from "node:fs";
import { InputError } from "@/lib/plan/errors";
import { config } from "../config";
import { migratePostgres, pendingOnPostgres } from "./migrate-postgres";
import { migrateSqlite, pendingOnSqlite } from "./migrate-sqlite";
import { readMigrations } from "./migrations";

/** Brings the database up to this release, whole or not at all. Safe to run twice at once. */
export async function migrate(
  database = config().database,
  migrations = readMigrations(database.provider),
): Promise<void> {
  if (database.provider === "sqlite") migrateSqlite(database.file, migrations);
  else await migratePostgres(database.url, migrations);
}

/** Refuses a database that is missing or of another release, without changing it. */
export async function checkMigrated(): Promise<void> {
  const { database, dataFolder } = config();
  const migrations = readMigrations(database.provider);
  let pending = migrations;
  if (database.provider === "postgresql")
    pending = await pendingOnPostgres(database.url, migrations);
  else if (existsSync(database.file)) pending = pendingOnSqlite(database.file, migrations);

  if (pending.length === migrations.length) {
    throw new InputError(
      database.provider === "sqlite"
        ? `There is no Clickplan database in ${dataFolder}. Name the server's folder with --data.`
        : "The database in DATABASE_URL has never been used by Clickplan.",
    );
  }
  if (pending.length > 0) {
    throw new InputError(
      "This database belongs to an older release. Use that release, or run `clickplan serve` once to upgrade it.",
    );
  }
}
