import { InputError } from "@/lib/plan/errors";
import { nestByDepth } from "../reading/nesting";
import { noteRow } from "../reading/report";
import type { Reading, Row } from "../reading/rows";
import { isFilled, tidyName } from "../table/cells";
import { withFate } from "../table/fates";
import { numberedHeading } from "../table/headings";
import { nestByLevels, trailSplitter } from "../table/levels";
import { hasMarkdownTable } from "../table/markdown";
import { nestByIds, nestByParents } from "../table/parent-column";
import { isOnlyReport } from "../table/read-analytics";
import { readRecords, skipRecord, type TableRecord } from "../table/read-table";
import type { Source } from "../table/source";
import { columnNamed, hasOutlineIds, hasRole, type Table } from "../table/table";
import { TOTAL } from "../table/totals";
import { NOTHING } from "../table/values";
import { looksLikeAddress, parseAddress } from "../text/addresses";
import type { Format } from "./format";
import { outline } from "./outline";

export const inventory: Format = {
  label: "Spreadsheet",
  kind: "authored",
  matches: (source) => source.table().header !== undefined && !isBesideOutline(source),
  read: readInventory,
};

/** Rows pasted without their headings: the columns are told by their cells, or chosen. */
export const bareRows: Format = {
  label: "Rows without headings",
  kind: "authored",
  matches: (source) => hasCells(source),
  read: readInventory,
};

/** Whether text without headings is a table. A comma may be part of an address, but not of all. */
export function hasCells({ table, options }: Source): boolean {
  const { sample, delimiter } = table().grid;
  if (!delimiter || options.columns) return true;
  const split = sample.filter(({ cells }) => cells.filter(isFilled).length > 1).length;
  return delimiter === "\t" ? split > 0 : split > 1 && split >= sample.length * 0.8;
}

interface Item {
  record: TableRecord;
  row: Row;
  labels: string[];
}

function readInventory(source: Source): Reading {
  const records = readRecords(source);
  const table = source.table();
  const problem = columnsProblem(source);
  if (problem) throw new InputError(problem, "columns");

  const levels = levelIndexes(table);
  // Among whole addresses, "new" is a remark. Among other bare words it is the path /new.
  const whole = records.filter(({ address }) => address && looksLikeAddress(address)).length;
  const bare = records.filter(({ address }) => address).length - whole;
  const isRemark = (text = ""): boolean =>
    !parseAddress(text) || (whole > bare && !/[/.]/.test(text));

  const split = trailSplitter(records.map(({ text }) => text("trail")));
  const hasFates = hasRole(table, "action", "newPath", "mergeInto");
  const items: Item[] = [];
  for (const record of records) {
    const { number, cells } = record;
    const labels =
      hasRole(table, "trail") && levels.length === 0
        ? trailOf(record, split)
        : levels
            .map((index) => tidyName(cells[index]))
            .map((label) => (NOTHING.test(label) ? "" : label));
    const name = labels.findLast(Boolean) ?? record.text("title");
    const address = isRemark(record.address) ? undefined : record.address;
    const isTotal = TOTAL.test(record.address ?? name) && record === records.at(-1);
    if (isTotal) skipRecord(source, record, "A total.");
    else if (record.address?.startsWith("#")) skipRecord(source, record, "A comment.");
    else if (!address && !name) skipRecord(source, record, "No address and no title.");
    else {
      if (address !== record.address) {
        noteRow(
          source.report.dropped,
          number,
          `URL: ${record.address}`,
          "Not an address, so the page counts as planned.",
        );
      }
      const values = { planned: address ? false : undefined, ...record.readValues() };
      const row = { number, address, values };
      items.push({ record, labels, row: hasFates ? withFate(row, record, source) : row });
    }
  }
  return {
    rows: nest(items, table, source),
    isUnsorted: isOnlyReport(table) && !hasRole(table, "title", "label", "trail", "depth"),
  };
}

/** A trail may end at the page, or at the section that it is in. */
function trailOf({ text }: TableRecord, split: (trail: string) => string[]): string[] {
  const labels = split(text("trail")).filter(Boolean);
  const title = tidyName(text("title"));
  return title && title !== labels.at(-1) ? [...labels, title] : labels;
}

/** Why a table's columns make no pages. */
function columnsProblem(source: Source): string | undefined {
  const table = source.table();
  if (hasRole(table, "url", "level", "trail")) return undefined;
  if (!hasRole(table, "title"))
    return "None of its columns holds URLs, titles or levels. Choose the one that does.";
  // A list of titles is a site to be only where it says more about them.
  if (hasRole(table, "parent", "depth", "limit", "penalty") || hasOutlineIds(table))
    return undefined;
  // Products and staff have a name, an id and a department too.
  const isOfOthers = columnNamed(table, "name") && columnNamed(table, "price", "sku", "salary");
  if ((source.options.columns || !isOfOthers) && hasRole(table, "id", "owner")) return undefined;
  return "It has titles, but no URLs and no levels. Add a column of URLs, or of parents for pages that are only planned.";
}

/** A Markdown document may have its pages in an outline, and something else in a table. */
function isBesideOutline(source: Source): boolean {
  return (
    !source.options.columns &&
    hasMarkdownTable(source.text) &&
    columnsProblem(source) !== undefined &&
    outline.matches(source)
  );
}

/** Columns may have been moved about, so their numbers count before their order. */
function levelIndexes({ columns }: Table): number[] {
  const levels = columns.filter((column) => column.role === "level");
  const numbers = levels.map((column) => numberedHeading(column.heading)?.number ?? NaN);
  const order = levels.map(({ index }, at) => ({
    index,
    rank: numbers.includes(NaN) ? at : numbers[at],
  }));
  return order.sort((a, b) => a.rank - b.rank).map(({ index }) => index);
}

function nest(items: Item[], table: Table, { report }: Source): Row[] {
  if (hasRole(table, "level", "trail")) return nestByLevels(items);
  const linked = items.map(({ row, record }) => ({
    row,
    id: record.text("id"),
    parent: tidyName(record.text("parent")),
  }));
  if (hasRole(table, "parent")) nestByParents(linked, report);
  else if (hasRole(table, "depth")) {
    const depths = items.map(({ row, record }) => ({ row, depth: parseInt(record.text("depth")) }));
    nestByDepth(depths.filter(({ depth }) => !Number.isNaN(depth)));
  } else nestByIds(linked);
  return items.map(({ row }) => row);
}
