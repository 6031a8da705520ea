import { pathToFileURL } from "node:url";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import type {
  SqlDriverAdapter,
  SqlDriverAdapterFactory,
  Transaction,
} from "@prisma/driver-adapter-utils";
import pLimit from "p-limit";

/** How long to wait for another process, such as a command, to finish writing. */
export const BUSY_TIMEOUT_MS = 10_000;

/** Holds all that a write of a large site changes, which would otherwise be written out many times. */
const WRITER_CACHE_KIB = 64 * 1024;

/**
 * Copying the log into the database takes as long as the commit that SQLite would add it to. So it is
 * done when nobody is writing, and left to a commit only once the log has this many pages: 64 MiB.
 */
const LONGEST_LOG = 16_384;
const CHECKPOINT_EVERY_MS = 1_000;

/**
 * Prisma's libsql adapter on two lasting connections: one reads, and writes take turns on the other.
 * The stock adapter holds up every read while a transaction is open, and opens a connection for each
 * transaction that only the garbage collector closes. Writers cannot simply wait on SQLite's own
 * lock: that wait blocks the event loop, and with it the transaction being waited for.
 */
export function sqliteAdapter(file: string): SqlDriverAdapterFactory {
  const stock = new PrismaLibSql({ url: pathToFileURL(file).href, timeout: BUSY_TIMEOUT_MS });
  return {
    provider: stock.provider,
    adapterName: stock.adapterName,
    connect: async () => combine(() => stock.connect()),
  };
}

async function combine(connect: () => Promise<SqlDriverAdapter>): Promise<SqlDriverAdapter> {
  const [reader, writer] = [await connect(), await connect()];
  // With FULL, a write is on the disk before it is acknowledged.
  await writer.executeScript(`PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL;
    PRAGMA cache_size = -${WRITER_CACHE_KIB}; PRAGMA wal_autocheckpoint = ${LONGEST_LOG}`);
  /** The connections of snapshots that have ended. Closing one would not free it at once. */
  const spares: SqlDriverAdapter[] = [];

  const inTurn = pLimit(1);
  /** Waits for every earlier writer, and returns the function that ends this one's turn. */
  function takeTurn(): Promise<() => void> {
    return new Promise((begin) => void inTurn(() => new Promise<void>(begin)));
  }

  const checkpoints = setInterval(() => {
    if (inTurn.activeCount + inTurn.pendingCount > 0) return;
    // If it fails, as on a full disk, the log still holds everything.
    inTurn(() => writer.executeScript("PRAGMA wal_checkpoint(PASSIVE)")).catch(() => undefined);
  }, CHECKPOINT_EVERY_MS).unref();

  return {
    provider: writer.provider,
    adapterName: writer.adapterName,
    queryRaw: (query) =>
      /^\s*SELECT\b/i.test(query.sql)
        ? reader.queryRaw(query)
        : inTurn(() => writer.queryRaw(query)),
    executeRaw: (query) => inTurn(() => writer.executeRaw(query)),
    executeScript: (script) => inTurn(() => writer.executeScript(script)),
    async startTransaction(isolationLevel) {
      // IMMEDIATE: a transaction that has read can then never be refused its first write.
      if (!isolationLevel) return begin(writer, "BEGIN IMMEDIATE", await takeTurn());

      // Only `snapshot` names a level. It reads, on a connection of its own.
      const own = spares.pop() ?? (await connect());
      await own.executeScript("PRAGMA query_only = ON");
      return begin(own, "BEGIN", () => void spares.push(own));
    },
    async dispose() {
      clearInterval(checkpoints);
      for (const connection of [reader, ...spares]) await connection.dispose();
      await inTurn(() => writer.dispose());
    },
  };
}

async function begin(
  connection: SqlDriverAdapter,
  statement: string,
  end: () => void,
): Promise<Transaction> {
  const run = (sql: string): Promise<number> =>
    connection.executeRaw({ sql, args: [], argTypes: [] });

  async function rollback(): Promise<void> {
    // After some errors, such as a full disk, SQLite has already rolled back.
    await run("ROLLBACK").catch(() => undefined);
    end();
  }

  async function runOrRollBack(sql: string): Promise<void> {
    try {
      await run(sql);
    } catch (error) {
      await rollback();
      throw error;
    }
  }

  await runOrRollBack(statement);
  return {
    provider: connection.provider,
    adapterName: connection.adapterName,
    options: { usePhantomQuery: true },
    queryRaw: (query) => connection.queryRaw(query),
    executeRaw: (query) => connection.executeRaw(query),
    commit: () => runOrRollBack("COMMIT").then(end),
    rollback,
  };
}
