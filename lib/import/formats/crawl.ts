import { isOnlyReport } from "../table/read-analytics";
import { hasRole } from "../table/table";
import type { Format } from "./format";
import { screamingFrog } from "./screaming-frog";

/** Any other crawler's table, in any language: addresses with their status codes. */
export const crawl: Format = {
  ...screamingFrog,
  label: "Crawl",
  matches: ({ table }) =>
    isOnlyReport(table()) &&
    hasRole(table(), "url") &&
    hasRole(table(), "statusCode") &&
    hasRole(table(), "contentType", "indexability", "crawlDepth"),
};
