import { anyOf } from "@/lib/language/words";
import { InputError } from "@/lib/plan/errors";
import { PAGE_FIELDS, type FieldKind, type PageField } from "@/lib/plan/page-fields";
import { dateOrderOf, dateProblem, parseDate } from "../text/dates";
import type { PageValues } from "../reading/rows";
import { noteRow } from "../reading/report";
import { ROLE_LABELS, type Role } from "../reading/roles";
import type { Source } from "./source";
import { tidyName, textOf, type Cell, type TableRow } from "./cells";
import { decimalMarkOf, readingsOf } from "./numbers";
import type { Column } from "./table";

const YES = new RegExp(`^(?:[1x✓✔]|${anyOf("yes")})$`, "i");
const NO = new RegExp(`^(?:0|${anyOf("no")})$`, "i");
const PLAIN_NUMBER = /^\d+(?:\.\d\d?)?$/;
const NOT_INDEXABLE = new RegExp(
  `^(?:0$|ne[^ ]*index|${anyOf("notBefore")})|${anyOf("notWithin")}|${anyOf("notAfter")}$`,
  "i",
);
/** What people type for "nothing here". */
export const NOTHING = /^(?:[-–—?….]+|#?n\/?a|none|null|tb[acd]|\(not set\))$/i;

/** Unlike `NOTHING`, it leaves "none" to be a choice. */
const NOTHING_CHOSEN = /^(?:[-–—?….]*|#?n\/?a)$/i;

/** What a failed formula shows, in any language: #REF!, #¿NOMBRE?, #N/A, #NV. */
const FORMULA_ERROR = /^#(?:[¡¿]?[\p{Lu}/0]{3,12}[!?]|N\/[ABD]|NV|Н\/Д)$/u;

type Field = keyof PageValues;
type Converted = { value: unknown } | { problem: string };
type Convert = (cell: Cell, row: TableRow) => Converted | undefined;

interface ValueContext extends Pick<Source, "options" | "report"> {
  rows: TableRow[];
  delimiter: string | undefined;
  /** Text is Clickplan's own: spaces, line ends and dates stay exactly as they are. */
  verbatim: boolean;
}

type Reader = (column: Column, context: ValueContext) => Convert;

const READERS: Record<FieldKind, Reader> = {
  address: textReader(textOf),
  line: textReader((cell) => tidyName(cell).replace(/^(?:-|\(not set\))$/, "")),
  paragraph: textReader((cell) =>
    textOf(cell)
      .replace(/\r+\n?/g, "\n")
      .normalize(),
  ),
  choice: () => (cell) =>
    NOTHING_CHOSEN.test(textOf(cell)) ? undefined : { value: textOf(cell).toLowerCase() },
  date: dateReader,
  integer: numberReader,
  number: numberReader,
  flag: () => unlessNothing(readFlag),
};

/** Makes a function that reads a row's values. One that is not valid is left out, and noted. */
export function valueReader(
  columns: Column[],
  context: ValueContext,
): (row: TableRow) => PageValues {
  const readers = columns.flatMap((column) => {
    const reader = readerFor(column, context);
    return reader ? { column, field: reader[0], convert: reader[1] } : [];
  });
  return (row) => {
    const values: Record<string, unknown> = {};
    for (const { column, field, convert } of readers) {
      const cell = row.cells[column.index] ?? "";
      const converted = cell === "" ? undefined : convert(cell, row);
      if (!converted) continue;
      const problem =
        "problem" in converted
          ? converted.problem
          : PAGE_FIELDS[field].schema.safeParse(converted.value).error?.issues[0].message;
      if (problem)
        noteRow(
          context.report.dropped,
          row.number,
          `${ROLE_LABELS[column.role]}: ${cell}`,
          problem,
        );
      else if ("value" in converted) values[field] = converted.value;
    }
    return values;
  };
}

function readerFor(column: Column, context: ValueContext): [Field, Convert] | undefined {
  const { role } = column;
  if (role === "indexability") {
    return ["noindex", unlessNothing((cell) => ({ value: NOT_INDEXABLE.test(textOf(cell)) }))];
  }
  // A fate is read from several cells together, in fates.ts.
  if (!isValueField(role) || role === "newPath" || role === "mergeInto") return undefined;
  return [role, READERS[PAGE_FIELDS[role].kind](column, context)];
}

function isValueField(role: Role): role is Role & Field {
  return role in PAGE_FIELDS && PAGE_FIELDS[role as PageField].merge !== "locate";
}

function textReader(tidy: (cell: Cell) => string): Reader {
  return (_, { verbatim }) =>
    (cell) => {
      if (!verbatim && FORMULA_ERROR.test(textOf(cell))) return { problem: "A formula's error." };
      const value = verbatim ? String(cell) : tidy(cell);
      return value ? { value } : undefined;
    };
}

function unlessNothing(convert: Convert): Convert {
  return (cell, row) =>
    !textOf(cell) || NOTHING.test(textOf(cell)) ? undefined : convert(cell, row);
}

function readFlag(cell: Cell): Converted {
  const text = textOf(cell);
  return YES.test(text) || NO.test(text)
    ? { value: YES.test(text) }
    : { problem: "Write yes or no." };
}

function textsOf({ index }: Column, rows: TableRow[]): string[] {
  return rows
    .map(({ cells }) => cells[index])
    .filter((cell) => typeof cell === "string")
    .map(textOf);
}

function dateReader(column: Column, { rows, verbatim }: ValueContext): Convert {
  const order = dateOrderOf(textsOf(column, rows).find(dateOrderOf) ?? "");
  return (cell) => {
    const text = textOf(cell);
    const value = parseDate(text, order);
    // A spreadsheet program may have rewritten our date in its own way; any other text is ours.
    if (verbatim && (!value || !/^\d\d?[-/.]|^\d{5}$/.test(text))) return { value: String(cell) };
    if (!text || NOTHING.test(text)) return undefined;
    return value ? { value } : { problem: dateProblem(text) };
  };
}

function numberReader(column: Column, { rows, options, delimiter }: ValueContext): Convert {
  const { role } = column;
  const isCount = role === "visits" || role === "entrances";
  const shown = options.decimal ?? decimalMarkOf(new Set(textsOf(column, rows)));
  // Where commas part the cells, decimals follow a point.
  const mark = shown ?? (role === "penalty" && delimiter === "," ? "point" : undefined);

  const toNumber = (text: string, row: TableRow): number => {
    if (PLAIN_NUMBER.test(text)) return Number(text);
    const { point, comma } = readingsOf(text);
    if (point === undefined || comma === undefined || point === comma) return point ?? comma ?? NaN;
    if (mark) return mark === "point" ? point : comma;
    // Nobody counts visits to three decimals, or clicks in thousands.
    if (isCount || role === "menuWidth") return Math.max(point, comma);
    if (role !== "penalty") return Math.min(point, comma);
    throw new InputError(
      `The penalty “${text}” in row ${row.number} could be ${point} or ${comma}. Choose the decimal mark.`,
      "decimal",
    );
  };
  return unlessNothing((cell, row) => {
    const value = typeof cell === "number" ? cell : toNumber(textOf(cell), row);
    // Sampled and averaged reports give visits with decimals.
    return { value: isCount ? Math.round(value) : value };
  });
}
