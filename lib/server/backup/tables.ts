import { inBatches } from "@/lib/server/db/batches";
import { selectPages } from "@/lib/server/db/bulk-reads";
import {
  changedPageInsertion,
  pageInsertion,
  type NewChangedPage,
  type PartialRow,
} from "@/lib/server/db/bulk-writes";
import type { ChangedPageRow, Prisma, Transaction } from "@/lib/server/db/client";
import { runWrites } from "@/lib/server/db/prepared-writes";

export type Row = Record<string, unknown>;

/** How a table's rows leave the database, in batches that JSON can hold, and how a batch returns. */
interface Table {
  read: (tx: Transaction) => AsyncIterable<Row[]>;
  write: (tx: Transaction, rows: Row[]) => Promise<unknown>;
}

/** What Prisma's models have in common, which its own types cannot say. */
interface Model {
  findMany: (args?: { select?: Row; where?: Row }) => Promise<Row[]>;
  createMany: (args: { data: Row[] }) => Promise<unknown>;
}

const BATCH_ROWS = 2_000;

function smallTable(name: Uncapitalize<Prisma.ModelName>): Table {
  const model = (tx: Transaction): Model => tx[name] as unknown as Model;
  return {
    async *read(tx) {
      yield* inBatches(await model(tx).findMany());
    },
    write: (tx, data) => model(tx).createMany({ data }),
  };
}

/** A batch holds pages of one project. */
const pages: Table = {
  async *read(tx) {
    for (const { id } of await tx.project.findMany({ select: { id: true } })) {
      yield* inBatches(await selectPages(tx, id));
    }
  },
  write: async (tx, rows) =>
    runWrites(tx, [await pageInsertion(String(rows[0].projectId), rows as PartialRow[])]),
};

/** A batch holds changes of one project, which may have far more of them than pages. */
const changedPages: Table = {
  async *read(tx) {
    for (const { id: projectId } of await tx.project.findMany({ select: { id: true } })) {
      for (let last: ChangedPageRow | undefined; ;) {
        const rows = await tx.changedPage.findMany({
          where: { projectId, ...(last && after(last)) },
          orderBy: [{ revision: "asc" }, { pageId: "asc" }],
          take: BATCH_ROWS,
        });
        if (rows.length === 0) break;
        yield rows;
        last = rows.at(-1);
      }
    }
  },
  write: async (tx, rows) =>
    runWrites(tx, [
      await changedPageInsertion(String(rows[0].projectId), rows as NewChangedPage[]),
    ]),
};

function after({ revision, pageId }: ChangedPageRow): Prisma.ChangedPageWhereInput {
  return { revision: { gte: revision }, NOT: { revision, pageId: { lte: pageId } } };
}

/** A batch holds one row, since each may be megabytes. `keys` find a row, and `packed` hold bytes. */
function largeTable(
  name: Uncapitalize<Prisma.ModelName>,
  keys: string[],
  packed: string[] = [],
): Table {
  const model = (tx: Transaction): Model => tx[name] as unknown as Model;
  const converted = (row: Row, convert: (value: never) => unknown): Row => ({
    ...row,
    ...Object.fromEntries(
      packed.map((column) => [column, row[column] && convert(row[column] as never)]),
    ),
  });
  return {
    async *read(tx) {
      const select = Object.fromEntries(keys.map((key) => [key, true]));
      for (const where of await model(tx).findMany({ select })) {
        const rows = await model(tx).findMany({ where });
        yield rows.map((row) =>
          converted(row, (bytes: Uint8Array) => Buffer.from(bytes).toString("base64")),
        );
      }
    },
    write: (tx, rows) =>
      model(tx).createMany({
        data: rows.map((row) => converted(row, (text: string) => Buffer.from(text, "base64"))),
      }),
  };
}

/** What lasts only as long as a visit or a job, and is left out of a backup. */
type Passing = "Session" | "Verification" | "RateLimit" | "Job" | "CrawlRun";

/** Each table comes after those that it refers to. A new model will not compile until it is here. */
export const TABLES: Record<Exclude<Prisma.ModelName, Passing>, Table> = {
  Secret: smallTable("secret"),
  User: smallTable("user"),
  Account: smallTable("account"),
  Project: smallTable("project"),
  Member: smallTable("member"),
  Invitation: smallTable("invitation"),
  Owner: smallTable("owner"),
  Page: pages,
  Change: smallTable("change"),
  ChangedPage: changedPages,
  Suggestion: smallTable("suggestion"),
  Reading: largeTable("reading", ["projectId", "number"], ["content"]),
  Crawl: largeTable("crawl", ["projectId"]),
  SiteCheck: smallTable("siteCheck"),
  Scenario: smallTable("scenario"),
  OwnerWeight: smallTable("ownerWeight"),
  PageOverride: smallTable("pageOverride"),
  StoredResult: largeTable("storedResult", ["scenarioId"], ["plan", "result", "identities"]),
  StepMark: smallTable("stepMark"),
  Decision: smallTable("decision"),
  Answer: smallTable("answer"),
  Comment: smallTable("comment"),
  Study: largeTable("study", ["id"], ["variants"]),
  Participant: smallTable("participant"),
  Attempt: smallTable("attempt"),
};
