import { PrismaPg } from "@prisma/adapter-pg";
import type { SqlDriverAdapterFactory, Transaction } from "@prisma/driver-adapter-utils";
import pLimit from "p-limit";
import pg from "pg";
import { InputError } from "@/lib/plan/errors";
import { log } from "../log";

const CONNECT_TIMEOUT_MS = 30_000;

const CERTIFICATE_ADVICE =
  " Unlike psql, Clickplan checks the server's certificate and name under sslmode=require." +
  " Add sslrootcert=FILE to trust its authority, or uselibpqcompat=true for psql's weaker checks.";

/**
 * `pg` 8 takes these modes for verify-full, and warns that its next release will check less, as psql
 * does. Spelling that out keeps the checks, unless the address itself asks for psql's meanings.
 */
export function connectionOf(url: string): pg.ClientConfig {
  const isLikePsql = new URL(url).searchParams.get("uselibpqcompat") === "true";
  return {
    connectionString: isLikePsql
      ? url
      : url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/g, "verify-full"),
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  };
}

/** The schema that the address names, as Prisma's tools spell it. `pg` itself passes over it. */
export function namedSchema(url: string): string | undefined {
  return new URL(url).searchParams.get("schema") || undefined;
}

async function enterSchema(postgres: pg.ClientBase, url: string): Promise<void> {
  const schema = namedSchema(url);
  if (schema) await postgres.query(`SET search_path TO ${pg.escapeIdentifier(schema)}`);
}

/** Migrations and raw SQL follow the search path. Prisma's queries name a schema, so it is told which. */
export function postgresAdapter(url: string): SqlDriverAdapterFactory {
  const warn = (err: Error): void => log.warn({ err }, "A connection to PostgreSQL broke");
  const pool = {
    ...connectionOf(url),
    onConnect: (postgres: pg.ClientBase) => enterSchema(postgres, url),
  };
  const stock = (schema?: string): PrismaPg =>
    new PrismaPg(pool, { schema, onPoolError: warn, onConnectionError: warn });
  const { provider, adapterName } = stock();
  return {
    provider,
    adapterName,
    async connect() {
      const { rows } = await withPostgres(url, (postgres) =>
        postgres.query("SELECT current_schema() AS schema"),
      );
      const adapter = await stock(rows[0].schema ?? namedSchema(url)).connect();
      const begin = adapter.startTransaction.bind(adapter);
      adapter.startTransaction = (level) => begin(level).then(oneQueryAtATime);
      return adapter;
    },
  };
}

/** Prisma asks for all of a query's relations at once, but a transaction has only one connection. */
function oneQueryAtATime(tx: Transaction): Transaction {
  const inTurn = pLimit(1);
  const [query, execute] = [tx.queryRaw.bind(tx), tx.executeRaw.bind(tx)];
  tx.queryRaw = (sql) => inTurn(query, sql);
  tx.executeRaw = (sql) => inTurn(execute, sql);
  return tx;
}

/** A transaction that `use` leaves open is rolled back as the connection ends. */
export async function withPostgres<T>(
  url: string,
  use: (postgres: pg.Client) => Promise<T>,
): Promise<T> {
  let postgres: pg.Client | undefined;
  try {
    // This reads the files that the address names, such as sslrootcert.
    postgres = new pg.Client(connectionOf(url));
    await postgres.connect();
    await enterSchema(postgres, url);
    return await use(postgres);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const advice = /CERT|UNABLE_TO_VERIFY/.test(code ?? "") ? CERTIFICATE_ADVICE : "";
    throw new InputError(
      `Cannot use the PostgreSQL database in DATABASE_URL: ${message || code}.${advice}`,
    );
  } finally {
    await postgres?.end();
  }
}
