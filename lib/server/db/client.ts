import { InputError } from "@/lib/plan/errors";
import { config } from "../config";
import { log } from "../log";
import { singleton } from "../singleton";
import { PrismaClient as PostgresClient } from "./generated/postgresql/client";
import { PrismaClient, type Prisma } from "./generated/sqlite/client";
import { postgresAdapter } from "./postgres";
import { sqliteAdapter } from "./sqlite-adapter";

export type {
  Change as ChangeRow,
  ChangedPage as ChangedPageRow,
  CrawlRun as CrawlRunRow,
  Comment as CommentRow,
  Decision as DecisionRow,
  Job as JobRow,
  Owner as OwnerRow,
  Page as PageRow,
  Prisma,
  Project as ProjectRow,
  Reading as ReadingRow,
  Scenario as ScenarioRow,
  StoredResult as StoredResultRow,
} from "./generated/sqlite/client";

/** What `transaction` hands to its work. `db()` fits it too, for functions that only read. */
export type Transaction = Prisma.TransactionClient;

/** Long enough for the largest import on a busy machine. */
const transactionOptions = { maxWait: 120_000, timeout: 120_000 };

/** For work on a whole instance, which may take far longer than any request. */
export const UNHURRIED = { timeout: 24 * 60 * 60 * 1000 };

const client = singleton("db", (): PrismaClient => {
  const { database } = config();
  if (database.provider === "sqlite") {
    return new PrismaClient({ adapter: sqliteAdapter(database.file), transactionOptions });
  }

  const adapter = postgresAdapter(database.url);
  // Both clients come from one schema, so one set of types serves.
  return new PostgresClient({ adapter, transactionOptions }) as unknown as PrismaClient;
});

/** The database, for reading. It shows only what has been committed. */
export function db(): PrismaClient {
  return client.get();
}

/**
 * Runs writes so that all of them land or none does. Inside, use only `tx`.
 *
 * On SQLite transactions take turns. On PostgreSQL they overlap, so work that writes what it has
 * just read must first lock a row, as updating the project's revision does.
 */
export function transaction<T>(
  work: (tx: Transaction) => Promise<T>,
  options?: { timeout: number },
): Promise<T> {
  return db().$transaction(work, options).catch(explainFullDisk);
}

/**
 * Runs writes each of which lands by itself, so that writers who wait get their turns in between.
 * It is only for rows that nobody can see: those of a hidden project.
 */
export function inPieces<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  return work(db()).catch(explainFullDisk);
}

/** For a write that only spares a later reader some work: a full disk must not stop the reading. */
export async function saveIfPossible(write: (tx: Transaction) => Promise<unknown>): Promise<void> {
  await transaction(write).catch((err: unknown) =>
    log.warn({ err }, "A cached answer was not saved"),
  );
}

/** Runs reads that all see the database as it was at one moment. It holds up no writer. */
export function snapshot<T>(
  read: (tx: Transaction) => Promise<T>,
  options?: { timeout: number },
): Promise<T> {
  // The types are those of SQLite's client, which knows only its own level.
  const isolationLevel = (
    config().database.provider === "sqlite" ? "Serializable" : "RepeatableRead"
  ) as Prisma.TransactionIsolationLevel;
  return db().$transaction(read, { ...options, isolationLevel });
}

function explainFullDisk(error: unknown): never {
  if (!isDiskFull(error)) throw error;
  log.error({ err: error }, "The database's disk is full");
  throw new InputError(
    "The server's disk is full, so this was not saved. Ask whoever runs Clickplan to free some space, then try again.",
  );
}

function isDiskFull(error: unknown): boolean {
  return (
    error instanceof Error &&
    /database or disk is full|No space left on device/i.test(error.message)
  );
}

export async function closeDatabase(): Promise<void> {
  await client.take()?.$disconnect();
}
