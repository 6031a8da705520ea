import { PAGE_COLUMNS } from "@/lib/plan/spreadsheet";

const { path, url, ...FIELD_LABELS } = PAGE_COLUMNS;

/** What a column of a table can hold: the command line's name for it, and the app's label. */
export const ROLE_LABELS = {
  ignore: "Not used",
  url: "URL or path",
  ...FIELD_LABELS,
  level: "Level",
  depth: "Level number",
  id: "Id",
  host: "Host name",
  contentType: "Content type",
  statusCode: "Status code",
  indexability: "Indexability",
} as const;

export type Role = keyof typeof ROLE_LABELS;
export const ROLES = Object.keys(ROLE_LABELS) as Role[];
