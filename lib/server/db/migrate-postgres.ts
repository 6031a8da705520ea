import pg from "pg";
import { InputError } from "@/lib/plan/errors";
import { CONNECT_TIMEOUT_MS } from "./client";
import { pendingAfter, READ_HISTORY, scriptOf, type Migration } from "./migrations";

/** Any number will do, so long as every release uses the same one. */
const ADVISORY_LOCK = 2_015_981_189;

export function pendingOnPostgres(url: string, migrations: Migration[]): Promise<Migration[]> {
  return withPostgres(url, (postgres) => pendingIn(postgres, migrations));
}

export function migratePostgres(url: string, migrations: Migration[]): Promise<void> {
  return withPostgres(url, async (postgres) => {
    await postgres.query(`BEGIN; SELECT pg_advisory_xact_lock(${ADVISORY_LOCK})`);
    for (const migration of await pendingIn(postgres, migrations)) {
      await postgres.query(scriptOf(migration));
    }
    await postgres.query("COMMIT");
  });
}

async function pendingIn(postgres: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  const tables = await postgres.query(
    "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() AND tablename = '_prisma_migrations'",
  );
  const history = tables.rows.length > 0 ? (await postgres.query(READ_HISTORY)).rows : [];
  return pendingAfter(history, migrations);
}

/** A transaction that `use` leaves open is rolled back as the connection ends. */
async function withPostgres<T>(url: string, use: (postgres: pg.Client) => Promise<T>): Promise<T> {
  const postgres = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  try {
    await postgres.connect();
    return await use(postgres);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot use the PostgreSQL database in DATABASE_URL: ${message || code}.`);
  } finally {
    await postgres.end();
  }
}
