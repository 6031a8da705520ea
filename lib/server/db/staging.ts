import { randomUUID } from "node:crypto";
import { db, transaction, type Transaction } from "./client";
import { CHUNK_ROWS, dialect, quoted } from "./dialect";
import { runEach, runWrites, type BulkWrite, type PreparedWrite } from "./prepared-writes";

// SQLite takes longer to read a site's rows out of JSON than to store them, and while it holds its
// one lock, nobody else can save. So it reads them into temporary tables first. Those are in the
// memory of the connection that writes, and filling them locks nothing.

/** Staged rows are quick to store, and each turn that reads get between them keeps the lock longer. */
export const STAGED_ROWS = 10_000;

/** A `transaction` in which `work` may run these writes, by calling `write`. */
export async function stagedTransaction<T>(
  writes: readonly PreparedWrite[],
  work: (tx: Transaction, write: () => Promise<void>) => Promise<T>,
): Promise<T> {
  const tables: string[] = [];
  try {
    const staged: PreparedWrite[] = [];
    for (const write of writes) {
      if (typeof write === "function" || write.chunks.length < 2 || !dialect().hasOneWriter) {
        staged.push(write);
        continue;
      }
      const table = `temp."${randomUUID()}"`;
      tables.push(table);
      staged.push(await stage(write, table));
    }
    return await transaction((tx) => work(tx, () => runWrites(tx, staged)));
  } finally {
    for (const table of tables) await db().$executeRawUnsafe(`DROP TABLE IF EXISTS ${table}`);
  }
}

/** Fills the table, and returns the same write as one that reads from it. */
async function stage(write: BulkWrite, table: string): Promise<PreparedWrite> {
  const { projectId, sqlOver, columns, chunks } = write;
  await db().$executeRawUnsafe(`CREATE TABLE ${table} (${quoted(columns.map(([name]) => name))})`);
  await runWrites(db(), [{ ...write, sqlOver: (rows) => `INSERT INTO ${table} ${rows}` }]);

  const sql = sqlOver(`SELECT * FROM ${table} WHERE rowid > ?2 AND rowid <= ?2 + ${STAGED_ROWS}`);
  const length = Math.ceil((chunks.length * CHUNK_ROWS) / STAGED_ROWS);
  const offsets = Array.from({ length }, (_, index) => index * STAGED_ROWS);
  return (tx) => runEach(tx, sql, projectId, offsets);
}
