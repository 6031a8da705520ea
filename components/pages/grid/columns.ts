/** Each column's track in the grid, and the narrowest table that has room for it. */
export const COLUMNS = {
  title: { label: "Page", track: "minmax(0,2.5fr)", from: 0, style: "justify-start" },
  address: { label: "Address", track: "minmax(0,1.5fr)", from: 1200, style: "justify-start" },
  label: { label: "Label", track: "minmax(0,1.5fr)", from: 760, style: "justify-start border-l" },
  place: { label: "Place", track: "6.5rem", from: 640, style: "justify-start border-l" },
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
  required: { label: "Required", track: "5.5rem", from: 920, style: "justify-center border-l" },
  visits: {
    label: "Visits",
    track: "6rem",
    from: 1020,
    style: "justify-end border-l tabular-nums",
  },
  actions: { label: "Actions", track: "var(--actions)", from: 0, style: "justify-end" },
};

export type Column = keyof typeof COLUMNS;

/** What a column means, for those that need saying. */
export const HINTS: Partial<Record<Column, string>> = {
  label: "Its text in a menu. Grey labels are automatic",
  place: "Where the site links to it",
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

const TYPED_COLUMNS = ["title", "label", "place", "owner", "limit", "penalty"] as const;

export function isTyped(column: Column): column is (typeof TYPED_COLUMNS)[number] {
  return TYPED_COLUMNS.some((typed) => typed === column);
}
