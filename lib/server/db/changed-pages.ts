import { setImmediate } from "node:timers/promises";
import { pack, unpack } from "../packed";
import { inBatches } from "./batches";
import type { NewChangedPage } from "./bulk-writes";
import type { Transaction } from "./client";
import { CHUNK_ROWS, dialect } from "./dialect";

// A change to many pages, such as an import of visits, would take a row and two index entries for
// each. It is stored in bundles instead: rows of ChangedPage whose `before` is the gzipped rows of a
// run of pages, in base64, whose `after` is their number, and whose `pageId` is that of the last of
// them plus BUNDLED. Everything here gives the rows back as they were.

export type ChangedPage = NewChangedPage;

/** Makes any page's id negative, and keeps their order. */
const BUNDLED = -(2 ** 31);
const LEAST_BUNDLED = 500;

/** The rows that store all that one change did to pages. */
export async function bundled(rows: ChangedPage[]): Promise<ChangedPage[]> {
  // A deleted page is looked up by its path, which a bundle would hide.
  if (rows.length < LEAST_BUNDLED || rows.some(({ after }) => after === null)) return rows;

  const bundles: ChangedPage[] = [];
  for await (const run of inBatches(rows.toSorted((a, b) => a.pageId - b.pageId))) {
    // Like values compress best side by side, and ids as the steps between them.
    const columns: Columns = [
      run.map(({ pageId }, at) => pageId - (run[at - 1]?.pageId ?? 0)),
      run.map(({ path }) => path.toWellFormed()),
      run.map(({ before }) => before),
      run.map(({ after }) => after),
    ];
    const { revision, pageId } = run[run.length - 1];
    const [before, after] = [Buffer.from(pack(columns)).toString("base64"), String(run.length)];
    bundles.push({ revision, pageId: pageId + BUNDLED, path: "", before, after });
  }
  return bundles;
}

type Columns = [
  steps: number[],
  paths: string[],
  befores: (string | null)[],
  afters: (string | null)[],
];

type Key = Pick<ChangedPage, "revision" | "pageId">;

async function readBundle(
  tx: Transaction,
  projectId: string,
  { revision, pageId }: Key,
): Promise<ChangedPage[]> {
  await setImmediate();
  const bundle = await tx.changedPage.findFirstOrThrow({ where: { projectId, revision, pageId } });
  const [steps, paths, befores, afters] = unpack<Columns>(
    Buffer.from(bundle.before ?? "", "base64"),
  );
  let id = 0;
  return steps.map((step, at) => ({
    revision,
    pageId: (id += step),
    path: paths[at],
    before: befores[at],
    after: afters[at],
  }));
}

/** What the changes between two revisions, both included, did to pages, in order of revision and page. */
export async function* readChangedPages(
  tx: Transaction,
  projectId: string,
  { from = 0, to = 2 ** 31 - 1 } = {},
): AsyncGenerator<ChangedPage[]> {
  const { collect, parameter } = dialect();
  const integer = (place: number): string => `CAST(${parameter(place)} AS bigint)`;
  const cells = `"revision", "pageId", "path", CASE WHEN "pageId" >= 0 THEN "before" END, "after"`;
  const sql = `SELECT ${collect(cells)} AS found FROM (SELECT * FROM "ChangedPage"
    WHERE "projectId" = ${parameter(1)} AND ("revision", "pageId") > (${integer(2)}, ${integer(3)})
      AND "revision" <= ${integer(4)}
    ORDER BY "revision", "pageId" LIMIT ${CHUNK_ROWS}) AS chunk`;

  for (let last: Key = { revision: from, pageId: BUNDLED - 1 }; ; await setImmediate()) {
    const bounds = [last.revision, last.pageId, to].map(String);
    const [{ found }] = await tx.$queryRawUnsafe<{ found: string | null }[]>(
      sql,
      projectId,
      ...bounds,
    );
    const rows = (JSON.parse(found ?? "[]") as [number, number, string, string, string][])
      .map(([revision, pageId, path, before, after]) => ({ revision, pageId, path, before, after }))
      .sort((a, b) => a.revision - b.revision || a.pageId - b.pageId);

    let plain: ChangedPage[] = [];
    for (const row of rows) {
      if (row.pageId >= 0) plain.push(row);
      else {
        yield [...plain, ...(await readBundle(tx, projectId, row))];
        plain = [];
      }
    }
    if (plain.length > 0) yield plain;
    if (rows.length < CHUNK_ROWS) return;
    last = rows[rows.length - 1];
  }
}

/** What every change did to one page, oldest first. */
export async function readChangesOfPage(
  tx: Transaction,
  projectId: string,
  pageId: number,
): Promise<ChangedPage[]> {
  if (pageId < 0) return [];
  const rows: ChangedPage[] = await tx.changedPage.findMany({ where: { projectId, pageId } });
  // Of a change's bundles, only the first that reaches this page can hold it.
  const bundles = await tx.changedPage.findMany({
    where: { projectId, pageId: { gte: pageId + BUNDLED, lt: 0 } },
    select: { revision: true, pageId: true },
    orderBy: { pageId: "desc" },
  });
  for (const key of new Map(bundles.map((one) => [one.revision, one])).values()) {
    rows.push(...(await readBundle(tx, projectId, key)).filter((row) => row.pageId === pageId));
  }
  return rows.sort((a, b) => a.revision - b.revision);
}

/** The first few pages that one change touched, and how many it touched in all. */
export async function sampleChangedPages(
  tx: Transaction,
  projectId: string,
  revision: number,
  take: number,
): Promise<{ pages: ChangedPage[]; count: number }> {
  const where = { projectId, revision };
  const rows = await tx.changedPage.findMany({
    where: { ...where, pageId: { gte: 0 } },
    orderBy: { pageId: "asc" },
    take,
  });
  if (rows.length > 0) {
    const count = rows.length < take ? rows.length : await tx.changedPage.count({ where });
    return { pages: rows, count };
  }
  const bundles = await tx.changedPage.findMany({
    where,
    omit: { before: true },
    orderBy: { pageId: "asc" },
  });
  return {
    pages: bundles.length > 0 ? (await readBundle(tx, projectId, bundles[0])).slice(0, take) : [],
    count: bundles.reduce((sum, { after }) => sum + Number(after), 0),
  };
}
