import { FIELD_NAMES } from "@/lib/plan/page-fields";

const { path, url, ...fieldNames } = FIELD_NAMES;

/** What a column of a table can hold: the command line's name for it, and the app's label. */
export const ROLE_LABELS = {
  ignore: "Not used",
  url: "URL or path",
  ...fieldNames,
  level: "Level",
  trail: "Trail",
  depth: "Level number",
  id: "Id",
  host: "Host name",
  contentType: "Content type",
  statusCode: "Status code",
  indexability: "Indexability",
  action: "Action",
} as const;

export type Role = keyof typeof ROLE_LABELS;
export const ROLES = Object.keys(ROLE_LABELS) as Role[];
