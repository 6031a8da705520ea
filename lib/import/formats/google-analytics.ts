import { leadingHost } from "../text/addresses";
import type { Format } from "./format";
import { textOf } from "../table/cells";
import { isOnlyReport, readAnalytics } from "../table/read-analytics";
import type { Table } from "../table/table";

/** GA4 and Universal Analytics. */
export const googleAnalytics: Format = {
  label: "Google Analytics report",
  kind: "analytics",
  matches: ({ table }) =>
    isOnlyReport(table()) &&
    (comments(table()).some((line) => line.startsWith("# ---")) ||
      table().columns.some(({ name }) => /screenclass$|^avgtimeonpage$/.test(name))),
  read(source) {
    // A property can have any name, but most are named after their site.
    const words = comments(source.table()).flatMap((line) => line.split(/\s+/));
    const host = words.map((word) => leadingHost(word.replace(/^https?:\/\//, ""))).find(Boolean);
    return { ...readAnalytics(source), siteHint: host && `https://${host}` };
  },
};

function comments({ preamble }: Table): string[] {
  return preamble.map(({ cells }) => textOf(cells[0])).filter((line) => line.startsWith("#"));
}
