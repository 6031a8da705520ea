import { anyOf, hasOneOf } from "@/lib/language/words";
import { chainingSign, splitTrail } from "./levels";
import type { Column, Table } from "./table";
import { hasRole } from "./table";

// Headings come in every language. What a column holds is the same in all of them.

const MEDIA_TYPE = /^(?:application|audio|font|image|text|video)\/[\w.+-]+/i;
const STATUS = /^(?:[1-5]\d\d|0)(?: \p{L}.*)?$/u;
const USUAL_STATUS = /^(?:200|30[1-8]|40[0-5]|410|429|50[0-4]|0)\b/;
const ABOUT_STATUS = hasOneOf("aboutStatus");
const ABOUT_TITLE = new RegExp(
  `^page ?/|(?:\\b|(?![a-z]))${anyOf("aboutTitle")}|${anyOf("titleEnding")}\\b`,
  "i",
);
const INDEXABLE = hasOneOf("indexable");
export const ABOUT_TRAIL = hasOneOf("aboutTrail");
const ABOUT_INDEXING = hasOneOf("aboutIndexing");
const AGAINST_INDEXING = /\bno[nt]?[- ]?index/i;
const ABOUT_DEPTH = hasOneOf("aboutDepth");
/** Crawlers also give the depth of a page's folder. */
const ABOUT_FOLDERS = new RegExp(`${anyOf("aboutFolders")}|\\bmap`, "i");
/** A data tool saves whole numbers as 2.0, if their column has a gap. */
const whole = (text: string): string => text.replace(/^(\d+)[.,]0$/, "$1");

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

  if (hasRole(table, "url") && !hasRole(table, "level"))
    give(
      "title",
      (column) =>
        ABOUT_TITLE.test(column.heading) && isWords(column) && distinctShare(column) > 0.5,
    );
  if (!hasRole(table, "level", "parent")) give("trail", holdsTrails);
  if (!table.header || !hasRole(table, "url")) return;
  give("contentType", (column) => shareOf(column, (text) => MEDIA_TYPE.test(text)) > 0.8);
  give("contentType", (column) => shareOf(column, (text) => text === "HTML") > 0.2);
  const isCrawl =
    hasRole(table, "contentType") ||
    find((column) => shareOf(column, (text) => text === "OK") >= 0.5);
  give(
    "statusCode",
    (column) =>
      shareOf(column, (text) => STATUS.test(whole(text))) === 1 &&
      column.examples.some((text) => text.startsWith("200")) &&
      (Boolean(isCrawl) ||
        (ABOUT_STATUS.test(column.heading) &&
          shareOf(column, (text) => USUAL_STATUS.test(text)) > 0.9)),
  );
  // "Indexável" says what it is, even in a table of titles alone.
  give(
    "indexability",
    (column) =>
      ABOUT_INDEXING.test(column.heading) && shareOf(column, (text) => INDEXABLE.test(text)) === 1,
  );
  if (!hasRole(table, "statusCode")) return;

  give(
    "noindex",
    (column) =>
      AGAINST_INDEXING.test(column.heading) &&
      !table.columns.some(
        ({ heading }) => ABOUT_INDEXING.test(heading) && !AGAINST_INDEXING.test(heading),
      ) &&
      shareOf(column, (text) => /^(?:true|false|yes|no|[01])$/i.test(text)) === 1,
  );
  give("indexability", ({ heading, examples }) => {
    // "Indicizzabile" and "Non indicizzabile": one value, and the same with a word for "not".
    const [short, long, ...others] = [...new Set(examples.map((text) => text.toLowerCase()))].sort(
      (a, b) => a.length - b.length,
    );
    return (
      others.length === 0 &&
      /\p{L}/u.test(short) &&
      (ABOUT_INDEXING.test(heading) || (long?.includes(short) ?? false)) &&
      !AGAINST_INDEXING.test(heading) &&
      !/noindex/.test(short)
    );
  });
  const isDepth = (depths: string[]): boolean =>
    depths.every((text) => /^\d\d?$/.test(text)) &&
    depths.lastIndexOf("0") === 0 &&
    depths.includes("1");
  give(
    "crawlDepth",
    (column) =>
      ABOUT_DEPTH.test(column.heading) &&
      !ABOUT_FOLDERS.test(column.heading) &&
      shareOf(column, (text) => /^\d+$/.test(whole(text))) === 1,
  );
  give("crawlDepth", ({ examples }) => isDepth(examples.map(whole)));
  // A crawler numbers what a page may have several of, and its title comes first.
  give("title", (column) => /\D1$/.test(column.heading) && isWords(column));
  give(
    "title",
    (column) => isWords(column) && column.examples.length > 3 && distinctShare(column) > 0.8,
  );
}

function isWords(column: Column): boolean {
  return shareOf(column, (text) => /\p{L}{2}/u.test(text) && !/^https?:/.test(text)) > 0.8;
}

function distinctShare({ examples }: Column): number {
  return new Set(examples).size / examples.length;
}

function holdsTrails(column: Column): boolean {
  const trails = column.examples.map(splitTrail).filter((labels) => labels.length > 1);
  const countAt = (end: number): number => new Set(trails.map((labels) => labels.at(end))).size;
  // Titles such as "Fees » Example" all end alike, where trails start alike.
  if (trails.length >= column.examples.length / 2) return countAt(-1) > 1 || countAt(0) === 1;
  const isSlashed =
    ABOUT_TRAIL.test(column.heading) && column.examples.some((text) => text.includes(" / "));
  return isSlashed || chainingSign(column.examples) !== undefined;
}

/** The columns that hold counts, such as 426,483. One that numbers or dates the rows does not. */
export function countColumns({ columns }: Table): Column[] {
  return columns.filter(
    (column) =>
      column.role === "ignore" &&
      shareOf(column, (text) => /^\d+(?:[,. \u00a0']\d{3})*$/.test(text)) === 1 &&
      shareOf(column, (text) => /^20\d\d(?:0[1-9]|1[0-2])(?:[0-3]\d)?$/.test(text)) < 1 &&
      !(column.examples.length > 1 && countsIn(column).every((count, row) => count === row + 1)),
  );
}

export function countsIn({ examples }: Column): number[] {
  return examples.map((text) => Number(text.replace(/\D/g, "")));
}

export function shareOf({ examples }: Column, test: (text: string) => boolean): number {
  return examples.length && examples.filter(test).length / examples.length;
}
