import { InputError } from "@/lib/plan/errors";
import { noteRow } from "../reading/report";
import { textOf } from "../table/cells";
import { shareOf } from "../table/match-values";
import { isOnlyReport } from "../table/read-analytics";
import type { Source } from "../table/source";
import { columnNamed, hasRole, type Table } from "../table/table";
import { looksLikeAddress, parseAddress } from "../text/addresses";
import type { Format } from "./format";

const FROM =
  /^(?:redirect)?(?:source|from|old|origin(?:al)?|referring)(?:page)?(?:url|address|path)?$/;
const TO = /^(?:redirect)?(?:target|to|new|destination)(?:page)?(?:url|address|path)?$/;

/** Each row is a link, so its anchor and its status say nothing of the page that it starts on. */
export const linkList: Format = {
  label: "List of links",
  kind: "crawl",
  matches: (source) =>
    hasPairs(source) &&
    columnNamed(
      source.table(),
      "anchor",
      "anchortext",
      "linktext",
      "alttext",
      "follow",
      "nofollow",
      "linktype",
      "linkposition",
    ) !== undefined,
  read() {
    throw new InputError(
      "It lists the links between pages, not the pages. Export the crawler's list of internal pages instead.",
      "columns",
    );
  },
};

export const redirectMap: Format = {
  label: "Redirect map",
  kind: "redirects",
  matches: (source) =>
    isOwnRedirects(source) ||
    (hasPairs(source) &&
      (!source.table().header || !hasRole(source.table(), "title", "visits", "action"))),
  read(source) {
    const { header, columns, grid } = source.table();
    const addresses = columns.filter((column) => shareOf(column, looksLikeAddress) > 0.8);
    const [from, to] = [FROM, TO].map(
      (name, place) =>
        [...addresses, ...columns].find((column) => name.test(column.name)) ?? addresses[place],
    );
    const isPattern = columnNamed(source.table(), "regex");
    const rows = grid.readAll().filter(({ number }) => number > (header?.number ?? 0));
    const redirects = rows.flatMap(({ number, cells }) => {
      const [old, target] = [from, to].map(({ index }) => textOf(cells[index]));
      const isGone = cells.some((cell) => textOf(cell) === "410");
      if (/^(?:1|true)$/i.test(textOf(cells[isPattern?.index ?? -1])))
        noteRow(source.report.skipped, number, old, "A pattern. Keep it in the server's own list.");
      else if (old && (target || isGone))
        return { number, from: old, to: isGone ? undefined : target };
      else if (old) noteRow(source.report.skipped, number, old, "It has no target.");
      return [];
    });
    return { rows: [], redirects };
  },
};

/** Clickplan's export and the Redirection plugin's, in which any share of the rows may have no target. */
function isOwnRedirects({ text, options }: Source): boolean {
  return !options.columns && /^source,target,(?:status|regex),code\b/.test(text);
}

/** Whether each row leads from one address to another. A planner's choice of columns says that it does not. */
function hasPairs({ table, options }: Source): boolean {
  if (options.columns) return false;
  const { header, columns } = table();
  const [from, to] = columns.filter((column) => shareOf(column, looksLikeAddress) > 0.8);
  if (!from || !to) return false;
  if (!header) return areOnlyPairs(table());
  const has = (name: RegExp): boolean =>
    columns.some((column) => name.test(column.name) && shareOf(column, looksLikeAddress) > 0.8);
  return isOnlyReport(table()) && has(FROM) && has(TO);
}

/** Two addresses of different pages in each row, and perhaps a redirect's status. */
function areOnlyPairs({ grid }: Table): boolean {
  return (
    grid.sample.length > 1 &&
    grid.sample.every(({ cells }) => {
      const texts = cells.map(String).filter((text) => text && !/^30[1278]$/.test(text));
      const paths = texts.map((text) => looksLikeAddress(text) && parseAddress(text)?.rest);
      return paths.length === 2 && !paths.includes(false) && paths[0] !== paths[1];
    })
  );
}
