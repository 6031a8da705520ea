import pg from "pg";
import { InputError } from "@/lib/plan/errors";
import { pendingAfter, READ_HISTORY, scriptOf, type Migration } from "./migrations";
import { namedSchema, withPostgres } from "./postgres";

/** Any number will do, so long as every release uses the same one. */
const ADVISORY_LOCK = 2_015_981_189;

export function pendingOnPostgres(url: string, migrations: Migration[]): Promise<Migration[]> {
  return withPostgres(url, (postgres) => pendingIn(postgres, migrations));
}

export function migratePostgres(url: string, migrations: Migration[]): Promise<void> {
  return withPostgres(url, async (postgres) => {
    await postgres.query(`BEGIN; SELECT pg_advisory_xact_lock(${ADVISORY_LOCK})`);
    const pending = await pendingIn(postgres, migrations);
    const schema = namedSchema(url);
    if (schema && pending.length === migrations.length) await startSchema(postgres, schema);
    for (const migration of pending) await postgres.query(scriptOf(migration));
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

/** Earlier releases passed over `schema` and wrote to public. An empty start would hide that work. */
async function startSchema(postgres: pg.Client, schema: string): Promise<void> {
  const { rows } = await postgres.query(
    `SELECT EXISTS (SELECT FROM pg_namespace WHERE nspname = $1) AS "exists",
      EXISTS (SELECT FROM pg_tables WHERE schemaname = 'public' AND tablename = 'StoredResult') AS "inPublic"`,
    [schema],
  );
  if (rows[0].inPublic) {
    throw new InputError(
      `DATABASE_URL names the schema ${schema}, but Clickplan's tables are in public. Nothing was changed. ` +
        "To go on with them, take schema= out of the address. For a second, empty Clickplan, " +
        "create the schema and put it on the user's search_path instead.",
    );
  }
  if (!rows[0].exists) await postgres.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
}
