import { setImmediate } from "node:timers/promises";
import type { Transaction } from "./client";
import { givenRows, type Columns } from "./dialect";

/** A write whose reading, checking and serialising are done, so that it needs the lock only briefly. */
export type PreparedWrite = BulkWrite | ((tx: Transaction) => Promise<unknown>);

/** One statement for each chunk of a long list of rows. */
export interface BulkWrite {
  /** The statement's first parameter. */
  projectId: string;
  /** The statement, given a query that yields a chunk's rows. */
  sqlOver: (rows: string) => string;
  columns: Columns;
  /** JSON, as `givenRows` reads it. All but the last have CHUNK_ROWS rows. */
  chunks: string[];
}

/** In their order. */
export async function runWrites(tx: Transaction, writes: readonly PreparedWrite[]): Promise<void> {
  for (const write of writes) {
    if (typeof write === "function") await write(tx);
    else await runEach(tx, write.sqlOver(givenRows(write.columns)), write.projectId, write.chunks);
  }
}

/** Runs a statement with each value as its second parameter, and lets other requests go on between. */
export async function runEach(
  tx: Transaction,
  sql: string,
  projectId: string,
  values: readonly unknown[],
): Promise<void> {
  for (const [index, value] of values.entries()) {
    if (index > 0) await setImmediate();
    await tx.$executeRawUnsafe(sql, projectId, value);
  }
}
