// Clickplan's own spreadsheet has a column for each field of a page, headed by the field's name.
// Rows stand in the site's own order, and an empty cell is a field that is not set. "URL" holds the
// whole address of every page that has one, and a flag that is set reads "yes".

/** Headings of what is worked out for the reader. An import passes over these columns. */
export const RESULT_COLUMNS = {
  labelUsed: "Label used",
  trail: "Trail",
  clicksToday: "Clicks today",
  clicksPlanned: "Clicks planned",
  outcome: "Outcome",
  inheritedOwner: "Inherited owner",
  limitUsed: "Limit used",
  penaltyUsed: "Penalty used",
  // Not plain "Comments", which would make any inventory with such a column pass for one of these.
  threads: "Comment threads",
} as const;

/** One cell of this column holds the rest of the plan, all but its pages, as a JSON object. */
export const SETTINGS_COLUMN = "Plan settings";

/** Leading apostrophes count too, so that a guard can be told from one that the text came with. */
const FORMULA_START = /^['\s]*[=+\-@＝＋－＠\t\r]/;

/** Puts an apostrophe before CSV text that a spreadsheet program would run as a formula. */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/** Undoes guardFormula. Cells of an xlsx file have types, so they are never guarded. */
export function unguardFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
