/** Each column's track in the grid, and the narrowest table that has room for it. */
export const COLUMNS = {
  title: { label: "Page", track: "minmax(0,2.5fr)", from: 0, style: "justify-start" },
  address: { label: "Address", track: "minmax(0,2fr)", from: 1100, style: "justify-start" },
  owner: {
    label: "Owner",
    track: "minmax(8rem,1.25fr)",
    from: 520,
    style: "justify-start border-l",
  },
  limit: { label: "Limit", track: "4.25rem", from: 0, style: "justify-end border-l tabular-nums" },
  penalty: {
    label: "Penalty",
    track: "5.5rem",
    from: 440,
    style: "justify-end border-l tabular-nums",
  },
  required: { label: "Required", track: "5.5rem", from: 680, style: "justify-center border-l" },
  visits: { label: "Visits", track: "6rem", from: 860, style: "justify-end border-l tabular-nums" },
  actions: { label: "Actions", track: "var(--actions)", from: 0, style: "justify-end" },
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

type TypedColumn = "title" | "owner" | "limit" | "penalty";

export function isTyped(column: Column): column is TypedColumn {
  return column === "title" || column === "owner" || column === "limit" || column === "penalty";
}
