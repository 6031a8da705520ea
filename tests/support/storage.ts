import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pg from "pg";

/** The address of a PostgreSQL server on which tests may create databases. */
export const POSTGRES_SERVER = process.env.CLICKPLAN_TEST_POSTGRES ?? "";

export async function queryPostgres(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** A new data folder and an empty database, and the variables that lead to them. */
export async function createStorage(provider = "sqlite") {
  const folder = mkdtempSync(path.join(tmpdir(), "clickplan-"));
  const name = `clickplan_${randomUUID().replaceAll("-", "")}`;
  const onPostgres = provider === "postgresql";
  if (onPostgres) await queryPostgres(POSTGRES_SERVER, `CREATE DATABASE ${name}`);

  const url = onPostgres ? Object.assign(new URL(POSTGRES_SERVER), { pathname: name }).href : "";
  return {
    folder,
    env: { CLICKPLAN_DATA: folder, DATABASE_URL: url },
    async remove() {
      rmSync(folder, { recursive: true, force: true });
      if (onPostgres) await queryPostgres(POSTGRES_SERVER, `DROP DATABASE ${name} WITH (FORCE)`);
    },
  };
}

export type Storage = Awaited<ReturnType<typeof createStorage>>;
