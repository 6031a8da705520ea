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
    const split = lines.filter((line) => splitTrail(line).length > 1 && !/<\w/.test(line));
    return split.length > 0 && split.length >= lines.length / 2 && !hasCells(source);
  },
  read({ text }) {
    const items: { row: Row; labels: string[] }[] = [];
    for (const { number, text: line } of linesOf(text)) {
      checkRowCount(
        items.push({ row: { number, address: undefined, values: {} }, labels: splitTrail(line) }),
      );
    }
    return { rows: nestByLevels(items) };
  },
};
