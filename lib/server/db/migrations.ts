import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { InputError } from "@/lib/plan/errors";
import { config, type DatabaseLocation } from "../config";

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
export const READ_HISTORY = `SELECT "migration_name" FROM "_prisma_migrations"`;

export function readMigrations(provider: DatabaseLocation["provider"]): Migration[] {
  const folder = path.join(config().packageFolder, "prisma", "migrations", provider);
  return readdirSync(folder)
    .filter((name) => /^\d+_\w+$/.test(name))
    .sort()
    .map((name) => ({ name, sql: readFileSync(path.join(folder, name, "migration.sql"), "utf8") }));
}

/** Those not yet in the rows of READ_HISTORY. Refuses a history that goes beyond this release. */
export function pendingAfter(history: unknown[], migrations: Migration[]): Migration[] {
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

/** The SQL that applies a migration and records it. */
export function scriptOf({ name, sql }: Migration): string {
  const checksum = createHash("sha256").update(sql).digest("hex");
  return `${CREATE_HISTORY};\n${sql};
    INSERT INTO "_prisma_migrations" ("id", "checksum", "migration_name", "finished_at")
    VALUES ('${randomUUID()}', '${checksum}', '${name}', CURRENT_TIMESTAMP);`;
}
