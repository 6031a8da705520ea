import { checkRowCount, type Row } from "../reading/rows";
import { nestByLevels, splitTrail } from "../table/levels";
import { firstLines, linesOf } from "../text/lines";
import type { Format } from "./format";
import { hasCells } from "./inventory";

/** One page a line, as "Home > About > Team". */
export const trails: Format = {
  label: "List of trails",
  kind: "authored",
  matches(source) {
    const lines = firstLines(source.text);
    const labelsOf = splitterFor(lines);
    const split = lines.filter((line) => labelsOf(line).length > 1 && !/<\w/.test(line));
    return split.length > 0 && split.length >= lines.length / 2 && !hasCells(source);
  },
  read({ text }) {
    const items: { row: Row; labels: string[] }[] = [];
    const labelsOf = splitterFor(firstLines(text));
    for (const { number, text: line } of linesOf(text)) {
      checkRowCount(
        items.push({ row: { number, address: undefined, values: {} }, labels: labelsOf(line) }),
      );
    }
    return { rows: nestByLevels(items) };
  },
};

/** A slash may be part of a title, so it parts the labels only where nothing else does. */
function splitterFor(lines: string[]): (line: string) => string[] {
  return lines.some((line) => splitTrail(line).length > 1)
    ? splitTrail
    : (line) => splitTrail(line.replaceAll(" / ", " > "));
}
