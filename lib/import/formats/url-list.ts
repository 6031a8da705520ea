import { CHANGE_FREQUENCIES } from "@/lib/plan/sitemap-extras";
import { leadingHost, looksLikeAddress } from "../text/addresses";
import { checkRowCount, type Row } from "../reading/rows";
import type { Format } from "./format";
import { firstLines, linesOf } from "../text/lines";
import { excerpt, noteRow } from "../reading/report";
import { knownHeading } from "../table/headings";
import { hasCells } from "./inventory";

/** A browser may show a sitemap as bare text, with each address's date, frequency and priority after it. */
const SITEMAP_FIELDS = new RegExp(
  String.raw`(?: (?:\d{4}-\d\d-\d\d\S*|${CHANGE_FREQUENCIES.join("|")})){1,2}(?: [01](?:\.\d+)?)?$`,
);

/** A text sitemap, or addresses as people paste them. */
export const urlList: Format = {
  label: "List of URLs",
  kind: "sitemap",
  matches(source) {
    const lines = firstLines(source.text).filter((line) => !line.startsWith("#"));
    const addresses = lines.filter((line) => looksLikeAddress(unquoted(line)));
    return addresses.length > 0 && addresses.length >= lines.length / 2 && !hasCells(source);
  },
  read({ text, report }) {
    const rows: Row[] = [];
    for (const { number, text: line } of linesOf(text)) {
      const isHeading =
        rows.length === 0 && knownHeading(line) !== undefined && !looksLikeAddress(line);
      if (isHeading || line.startsWith("#")) continue;
      for (const entry of line.split(/(?<=\S) (?=https?:\/\/)/)) {
        const address = unquoted(
          entry.startsWith("http") ? entry.replace(SITEMAP_FIELDS, "") : entry,
        );
        if (looksLikeAddress(address) || leadingHost(address))
          checkRowCount(rows.push({ number, address, values: {} }));
        else noteRow(report.skipped, number, address, "Not a web address.");
      }
    }
    const spaced = rows.find((row) => row.address?.includes(" "));
    if (spaced) {
      report.notes.push(
        `Spaces were kept as part of the address, as on line ${spaced.number}: “${excerpt(spaced.address ?? "")}”. To give a title, put a tab before it.`,
      );
    }
    return { rows };
  },
};

function unquoted(line: string): string {
  return line
    .trim()
    .replace(/[,;]$/, "")
    .replace(/^["<](.*)[">]$/, "$1");
}
