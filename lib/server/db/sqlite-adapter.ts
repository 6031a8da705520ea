import { pathToFileURL } from "node:url";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import type {
  SqlDriverAdapter,
  SqlDriverAdapterFactory,
  Transaction,
} from "@prisma/driver-adapter-utils";

/** How long to wait for another process, such as a command, to finish writing. */
export const BUSY_TIMEOUT_MS = 10_000;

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
    connect: async () => combine(await stock.connect(), await stock.connect()),
  };
}

async function combine(
  reader: SqlDriverAdapter,
  writer: SqlDriverAdapter,
): Promise<SqlDriverAdapter> {
  // A write is on the disk before it is acknowledged.
  await writer.executeScript("PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL");

  let lastTurn = Promise.resolve();
  /** Waits for every earlier writer, and returns the function that ends this one's turn. */
  function takeTurn(): Promise<() => void> {
    const earlier = lastTurn;
    return new Promise((begin) => {
      lastTurn = new Promise((end) => void earlier.then(() => begin(end)));
    });
  }

  async function inTurn<T>(write: () => Promise<T>): Promise<T> {
    const endTurn = await takeTurn();
    return write().finally(endTurn);
  }

  return {
    provider: writer.provider,
    adapterName: writer.adapterName,
    queryRaw: (query) =>
      /^\s*SELECT\b/i.test(query.sql)
        ? reader.queryRaw(query)
        : inTurn(() => writer.queryRaw(query)),
    executeRaw: (query) => inTurn(() => writer.executeRaw(query)),
    executeScript: (script) => inTurn(() => writer.executeScript(script)),
    startTransaction: async () => begin(writer, await takeTurn()),
    async dispose() {
      await reader.dispose();
      await inTurn(() => writer.dispose());
    },
  };
}

async function begin(writer: SqlDriverAdapter, endTurn: () => void): Promise<Transaction> {
  const run = (sql: string): Promise<number> => writer.executeRaw({ sql, args: [], argTypes: [] });

  async function rollback(): Promise<void> {
    // After some errors, such as a full disk, SQLite has already rolled back.
    await run("ROLLBACK").catch(() => undefined);
    endTurn();
  }

  async function runOrRollBack(sql: string): Promise<void> {
    try {
      await run(sql);
    } catch (error) {
      await rollback();
      throw error;
    }
  }

  // IMMEDIATE: a transaction that has read can then never be refused its first write.
  await runOrRollBack("BEGIN IMMEDIATE");
  return {
    provider: writer.provider,
    adapterName: writer.adapterName,
    options: { usePhantomQuery: true },
    queryRaw: (query) => writer.queryRaw(query),
    executeRaw: (query) => writer.executeRaw(query),
    commit: () => runOrRollBack("COMMIT").then(endTurn),
    rollback,
  };
}
