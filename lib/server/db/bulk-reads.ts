import { setImmediate } from "node:timers/promises";
import { giveWay, inBatches } from "./batches";
import { db, snapshot, type PageRow, type Transaction } from "./client";
import { CHUNK_ROWS, dialect, givenRows, quoted } from "./dialect";
import { ALL, COLUMNS, decodeChunk, inSiteOrder } from "./page-columns";

type LookUp =
  | { by: "id" | "parentId"; among: readonly number[] }
  | { by: "key" | "ownerId"; among: readonly string[] };

/** Each of these is answered from an index. */
export type PageFilter =
  | LookUp
  /** Filed under this key or anywhere beneath it. It may find a few more. */
  | { within: string }
  /** Of a later version. */
  | { since: number };

/** A project's pages as of one moment, in the site's order. */
export async function selectPages(
  tx: Transaction,
  projectId: string,
  filter?: PageFilter,
): Promise<PageRow[]> {
  const rows: PageRow[] = [];
  for (const chunk of await selectEncodedPages(tx, projectId, filter)) {
    if (rows.length > 0) await giveWay();
    rows.push(...decodeChunk(projectId, chunk));
  }
  return inSiteOrder(rows);
}

interface Chunk {
  pages: string;
  size: bigint;
  last: bigint | number | null;
}

/** The same pages as chunks for `decodePages`, which cost next to nothing to hand to a worker. */
export async function selectEncodedPages(
  tx: Transaction,
  projectId: string,
  filter?: PageFilter,
): Promise<string[]> {
  if (filter && "among" in filter && filter.among.length === 0) return [];
  const { collect, parameter, readsAtOnce } = dialect();
  // Outside a transaction, a write could fall between two chunks.
  const inSnapshot = (): Promise<string[]> =>
    snapshot((frozen) => selectEncodedPages(frozen, projectId, filter));
  if (filter && "among" in filter && filter.among.length > CHUNK_ROWS && !readsAtOnce)
    return tx === db() ? inSnapshot() : lookUpInBatches(tx, projectId, filter);

  const [condition, ...values] = conditionOf(filter);
  const matches = `"Page" WHERE "projectId" = ${parameter(1)} AND ${condition}`;
  const select = (source: string): Promise<Chunk[]> =>
    tx.$queryRawUnsafe(
      `SELECT ${collect(quoted(ALL))} AS pages, count(*) AS size, max("id") AS last FROM ${source}`,
      projectId,
      ...values,
    );

  // Asked for in order of id, SQLite would go through every page to find the few of a look-up.
  if (readsAtOnce || (filter && !("since" in filter))) {
    return (await select(`${matches} GROUP BY "id" / ${CHUNK_ROWS}`)).map(({ pages }) => pages);
  }
  const chunks = [];
  for (let after = -1; ; await setImmediate()) {
    const [{ pages, size, last }] = await select(
      `(SELECT * FROM ${matches} AND "id" > ${after} ORDER BY "id" LIMIT ${CHUNK_ROWS})`,
    );
    chunks.push(pages);
    if (Number(size) < CHUNK_ROWS) return chunks;
    if (tx === db()) return inSnapshot();
    after = Number(last);
  }
}

async function lookUpInBatches(
  tx: Transaction,
  projectId: string,
  { by, among }: LookUp,
): Promise<string[]> {
  const chunks: string[] = [];
  for await (const batch of inBatches([...new Set<number | string>(among)]))
    chunks.push(...(await selectEncodedPages(tx, projectId, { by, among: batch } as LookUp)));
  return chunks;
}

/** SQL, and the value of its parameter if it has one. */
function conditionOf(filter: PageFilter | undefined): [string, string?] {
  if (!filter) return ["TRUE"];
  const { among, parameter } = dialect();
  if ("among" in filter) {
    const given = givenRows([[filter.by, COLUMNS[filter.by]]]);
    return [`"${filter.by}" ${among(given)}`, JSON.stringify(filter.among.map((value) => [value]))];
  }
  if ("within" in filter) {
    // "0" is the character after "/".
    return [`"folder" >= ${parameter(2)} AND "folder" < ${parameter(2)} || '0'`, filter.within];
  }
  const later = `SELECT "id" FROM "Page"
    WHERE "projectId" = ${parameter(1)} AND "version" > CAST(${parameter(2)} AS bigint)`;
  return [`"id" ${among(later)}`, String(filter.since)];
}
