import { checkRowCount, type Row } from "../reading/rows";
import { nestByLevels, splitTrail, trailSplitter } from "../table/levels";
import { splitLabel } from "../text/labels";
import { firstLines, linesOf } from "../text/lines";
import type { Format } from "./format";
import { hasCells } from "./inventory";

/** One page a line, as "Home > About > Team", perhaps with its address after it. */
export const trails: Format = {
  label: "List of trails",
  kind: "authored",
  matches(source) {
    const lines = firstLines(source.text).map(withoutBullet);
    const labelsOf = trailSplitter(lines);
    // In "About → /about/" the arrow leads to an address, not to a page beneath.
    const split = lines.filter(
      (line) => labelsOf(line).filter(isTitle).length > 1 && !/<\w|[{};]$/.test(line),
    );
    // "News / Events" is one title, unless other lines start as it does.
    const isTrails =
      split.some((line) => splitTrail(line).length > 1) ||
      new Set(lines.map((line) => labelsOf(line)[0])).size < lines.length;
    return isTrails && split.length > 0 && split.length >= lines.length / 2 && !hasCells(source);
  },
  read({ text }) {
    const items: { row: Row; labels: string[] }[] = [];
    const labelsOf = trailSplitter(firstLines(text).map(withoutBullet));
    for (const { number, text: line } of linesOf(text)) {
      const labels = labelsOf(withoutBullet(line));
      const last = labels.pop() ?? "";
      const { title, address } = splitLabel(last);
      const row = { number, address, values: {} };
      if (title) labels.push(title);
      checkRowCount(items.push({ row, labels }));
    }
    return { rows: nestByLevels(items) };
  },
};

function isTitle(label: string): boolean {
  return splitLabel(label).title !== undefined;
}

function withoutBullet(line: string): string {
  return line.replace(/^\s*(?:[-*+•]|\d{1,3}[.)])\s+/, "");
}
