/** Each column's track in the grid, and the narrowest table that has room for it. */
export const COLUMNS = {
  title: { label: "Page", track: "minmax(0,3fr)", from: 0, align: "justify-start" },
  address: { label: "Address", track: "minmax(0,2fr)", from: 1100, align: "justify-start" },
  owner: { label: "Owner", track: "minmax(8rem,1.25fr)", from: 520, align: "justify-start" },
  limit: { label: "Limit", track: "3.75rem", from: 0, align: "justify-end" },
  penalty: { label: "Penalty", track: "5.5rem", from: 440, align: "justify-end" },
  required: { label: "Required", track: "5.5rem", from: 680, align: "justify-center" },
  visits: { label: "Visits", track: "6rem", from: 860, align: "justify-end" },
  actions: { label: "Actions", track: "var(--actions)", from: 0, align: "justify-end" },
};

export type Column = keyof typeof COLUMNS;

/** What a column means, for those that need saying. */
export const HINTS: Partial<Record<Column, string>> = {
  owner: "Pages inherit their section's owner, unless they name their own",
  limit: "The most clicks from the home page",
  penalty: "What it costs if the page ends up deeper than its limit",
  required: "A required limit comes before any penalty",
};

export const ROW_HEIGHT = 36;

export function columnsFor(width: number, hasVisits: boolean): Column[] {
  const all = Object.keys(COLUMNS) as Column[];
  return all.filter((name) => width >= COLUMNS[name].from && (name !== "visits" || hasVisits));
}

export type TypedColumn = "title" | "owner" | "limit" | "penalty";

export function isTyped(column: Column): column is TypedColumn {
  return column === "title" || column === "owner" || column === "limit" || column === "penalty";
}
