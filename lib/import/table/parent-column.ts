import { looksLikeAddress } from "../text/addresses";
import type { Row } from "../reading/rows";
import { noteRow, type FileReport } from "../reading/report";
import { NOTHING } from "./values";

const TOP = /^(?:0|root|top|home(?: ?page)?)$/i;

/** A row, and the text of its id and parent cells. */
interface LinkedRow {
  row: Row;
  id: string;
  parent: string;
}

/** Files each row under the one that its parent cell names: by id, by address or by title. */
export function nestByParents(items: LinkedRow[], report: FileReport): void {
  const lookups = [
    indexBy(items, ({ id }) => id),
    indexBy(items, ({ row }) => row.address),
    indexBy(items, ({ row }) => row.values.title?.toLowerCase()),
  ];
  for (const { row, parent } of items) {
    if (!parent || NOTHING.test(parent)) continue;
    const [byId, byAddress, byTitle] = lookups;
    const named =
      byId.get(parent) ?? byAddress.get(parent)?.slice(0, 1) ?? byTitle.get(parent.toLowerCase());
    const others =
      named && named.length <= 2 ? named.filter((other) => other !== row) : (named ?? []);
    if (others.length === 1) row.above = others[0];
    else if (others.length > 1) {
      const reason = `Rows ${others[0].number} and ${others[1].number} both go by this name. Name the parent by its URL.`;
      noteRow(report.dropped, row.number, `Parent: ${parent}`, reason);
    } else if (looksLikeAddress(parent)) row.values.parent = parent;
    else if (TOP.test(parent)) row.above = "home";
    else
      noteRow(report.dropped, row.number, `Parent: ${parent}`, "No row has this id, URL or title.");
  }
}

/** Files "1.10" under "1" or "1.0", where ids are numbered like an outline. Ids are text. */
export function nestByIds(items: LinkedRow[]): void {
  const outlineId = (id: string): string =>
    id.replace(/^(\d+),(?=\d\d?$)/, "$1.").replace(/(?:\.0){0,8}\.?$/, "");
  const byId = indexBy(items, ({ id }) => outlineId(id));
  for (const { row, id } of items) {
    const parentId = /^(.+)\.\d+$/.exec(outlineId(id))?.[1];
    const parents = byId.get(parentId ?? "");
    if (parents?.length === 1) row.above = parents[0];
  }
}

function indexBy(
  items: LinkedRow[],
  keyOf: (item: LinkedRow) => string | undefined,
): Map<string, Row[]> {
  const index = new Map<string, Row[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key && !index.get(key)?.push(item.row)) index.set(key, [item.row]);
  }
  return index;
}
