import { InputError } from "@/lib/plan/errors";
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
  kind: "crawl",
  matches: (source) =>
    hasPairs(source) && (!source.table().header || !hasRole(source.table(), "title", "visits")),
  read() {
    throw new InputError(
      "It is a redirect map: each row leads from an old address to a new one. Import a sitemap or a list of the site's pages instead.",
      "columns",
    );
  },
};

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
