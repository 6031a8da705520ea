/** What a column of a table can hold, with the words that the app and the command line show. */
export const ROLE_LABELS = {
  url: "URL or path",
  title: "Title",
  owner: "Owner",
  limit: "Limit",
  penalty: "Penalty",
  required: "Required",
  reason: "Reason",
  visits: "Visits",
  level: "Level (one column each)",
  depth: "Level (as a number)",
  id: "Id",
  parent: "Parent",
  menuWidth: "Menu width",
  lastmod: "Last modified",
  crawlDepth: "Crawl depth",
  noindex: "Not indexed",
  linkless: "Heading only",
  planned: "Planned",
  vanished: "Vanished",
  host: "Host name",
  contentType: "Content type",
  statusCode: "Status code",
  indexability: "Indexability",
  ignore: "Not used",
} as const;

export type Role = keyof typeof ROLE_LABELS;
export const ROLES = Object.keys(ROLE_LABELS) as Role[];
