import { MAX_TEXT_LENGTH } from "@/lib/plan/bounds";
import { checkRowCount, type Row } from "../reading/rows";
import { tidyName } from "./cells";

/** A row, and the text of its level columns from the top level down. */
interface LevelledRow {
  row: Row;
  labels: string[];
}

/**
 * Files rows by their level columns, whether those form a staircase or repeat each ancestor. An
 * ancestor with no row of its own becomes a heading, so more rows may come out than went in.
 */
export function nestByLevels(items: LevelledRow[]): Row[] {
  const rows: Row[] = [];
  const children = new Map<Row["above"], Map<string, Row>>();
  const headings = new Set<Row>();
  /** The latest row at each level. */
  const open: (Row | undefined)[] = [];

  for (const { row, labels } of withTitlesAsLeaves(items)) {
    const last = labels.findLastIndex(Boolean);
    if (last < 0) rows.push(row);
    for (const [level, text] of labels.entries()) {
      if (!text) continue;
      const label = text.slice(0, MAX_TEXT_LENGTH);
      const above = open.slice(0, level).findLast(Boolean) ?? "home";
      const siblings = children.get(above) ?? new Map<string, Row>();
      children.set(above, siblings);

      let own = siblings.get(label);
      if (level === last) {
        const stated: Row = { ...row, above, values: { title: label, ...row.values } };
        if (own && headings.delete(own)) Object.assign(own, stated);
        else rows.push((own = stated));
      } else if (!own) {
        own = {
          number: row.number,
          address: undefined,
          values: { title: label, linkless: true },
          above,
        };
        headings.add(own);
        checkRowCount(rows.push(own));
      }
      siblings.set(label, own);
      // Repeating an ancestor leaves what is open beneath it open.
      if (open[level] !== own || level === last) open.length = level + 1;
      open[level] = own;
    }
  }
  return rows;
}

/** Where many rows share their levels, those are categories, and the title names the page in one. */
function withTitlesAsLeaves(items: LevelledRow[]): LevelledRow[] {
  const isRepeating = items.every(({ labels }) => labels[0] || !labels.some(Boolean));
  const trails = new Set(items.map(({ labels }) => labels.join("\n")));
  if (!isRepeating || trails.size > items.length * 0.8) return items;
  return items.map(({ row, labels }) => {
    const trail = labels.filter(Boolean);
    const { title } = row.values;
    return {
      row,
      labels: title && trail.length > 0 && title !== trail.at(-1) ? [...trail, title] : trail,
    };
  });
}

/** "Home > About > Team" as its three labels. */
export function splitTrail(text: string): string[] {
  return text
    .slice(0, MAX_TEXT_LENGTH)
    .split(/ (?:>{1,2}|→|->) | ?[›＞] ?| » /)
    .map(tidyName);
}

/** Signs that part a trail, but that may be part of a title too. */
const LOOSE_SEPARATORS = [" / ", ">", " | ", "\\"];

/** How to split these trails. A loose sign parts the labels only where no arrow does. */
export function trailSplitter(texts: string[]): (text: string) => string[] {
  if (texts.some((text) => splitTrail(text).length > 1)) return splitTrail;
  const sign = chainingSign(texts) ?? LOOSE_SEPARATORS[0];
  return (text) => splitTrail(text.replaceAll(sign, " > "));
}

/** The sign by which some of these texts go on from others, as "A / B / C" does from "A / B". */
export function chainingSign(texts: string[]): string | undefined {
  const known = new Set(texts);
  return LOOSE_SEPARATORS.find((sign) =>
    texts.some((text) => {
      const above = text.slice(0, Math.max(0, text.lastIndexOf(sign)));
      return above.includes(sign) && known.has(above.trimEnd());
    }),
  );
}
