import { splitTrail } from "./levels";
import type { Column, Table } from "./table";
import { hasRole } from "./table";

// Headings come in every language. What a column holds is the same in all of them.

const MEDIA_TYPE = /^(?:application|audio|font|image|text|video)\/[\w.+-]+/i;
const ABOUT_INDEXING = /ind[eé]x|indi[cz]|indeks|индекс|インデックス|索引/i;
const ABOUT_DEPTH = /depth|tiefe|profond|profund|diepte|scans|глубин|深/i;

/** Gives roles to the columns whose headings named none, by their values. */
export function matchValues(table: Table): void {
  const find = (test: (column: Column) => boolean): Column | undefined =>
    table.columns.find(
      (column) => column.role === "ignore" && column.examples.length > 0 && test(column),
    );
  const give = (role: Column["role"], test: (column: Column) => boolean): void => {
    const column = hasRole(table, role) ? undefined : find(test);
    if (column) column.role = role;
  };

  if (!hasRole(table, "level", "parent"))
    give("trail", (column) => shareOf(column, (text) => splitTrail(text).length > 1) >= 0.5);
  if (!table.header || !hasRole(table, "url")) return;
  give("contentType", (column) => shareOf(column, (text) => MEDIA_TYPE.test(text)) > 0.8);
  give("contentType", (column) => shareOf(column, (text) => text === "HTML") > 0.2);
  const isCrawl =
    hasRole(table, "contentType") ||
    find((column) => shareOf(column, (text) => text === "OK") >= 0.5);
  if (isCrawl)
    give(
      "statusCode",
      (column) =>
        shareOf(column, (text) => /^(?:[1-5]\d\d|0)$/.test(text)) === 1 &&
        column.examples.includes("200"),
    );
  if (!hasRole(table, "statusCode")) return;

  give("indexability", ({ heading, examples }) => {
    // "Indicizzabile" and "Non indicizzabile": one value, and the same with a word for "not".
    const [short, long, ...others] = [...new Set(examples.map((text) => text.toLowerCase()))].sort(
      (a, b) => a.length - b.length,
    );
    return (
      others.length === 0 &&
      /\p{L}/u.test(short) &&
      (ABOUT_INDEXING.test(heading) || (long?.includes(short) ?? false)) &&
      !/noindex/.test(short)
    );
  });
  const isDepth = ({ examples }: Column): boolean =>
    examples.every((text) => /^\d\d?$/.test(text)) &&
    examples.filter((text) => text === "0").length <= 1 &&
    examples.includes("1");
  give(
    "crawlDepth",
    (column) =>
      ABOUT_DEPTH.test(column.heading) && shareOf(column, (text) => /^\d+$/.test(text)) === 1,
  );
  give("crawlDepth", (column) => isDepth(column) && column.examples[0] === "0");
  // A crawler numbers what a page may have several of, and its title comes first.
  const isWords = (column: Column): boolean =>
    shareOf(column, (text) => /\p{L}{2}/u.test(text) && !/^https?:/.test(text)) > 0.8;
  give("title", (column) => /\D1$/.test(column.heading) && isWords(column));
  give(
    "title",
    (column) =>
      isWords(column) &&
      column.examples.length > 3 &&
      new Set(column.examples).size > 0.8 * column.examples.length,
  );
}

/** The columns that hold counts, such as 426,483. One that numbers the rows does not. */
export function countColumns({ columns }: Table): Column[] {
  return columns.filter(
    (column) =>
      column.role === "ignore" &&
      shareOf(column, (text) => /^\d+(?:[,. \u00a0']\d{3})*$/.test(text)) === 1 &&
      !(column.examples.length > 1 && countsIn(column).every((count, row) => count === row + 1)),
  );
}

export function countsIn({ examples }: Column): number[] {
  return examples.map((text) => Number(text.replace(/\D/g, "")));
}

export function shareOf({ examples }: Column, test: (text: string) => boolean): number {
  return examples.length && examples.filter(test).length / examples.length;
}
