import { MAX_TEXT_LENGTH } from "@/lib/plan/bounds";
import { CHANGE_FREQUENCIES } from "@/lib/plan/sitemap-extras";
import { leadingHost, looksLikeAddress } from "../text/addresses";
import { checkRowCount, type Row } from "../reading/rows";
import type { Format } from "./format";
import { addressFirst } from "../text/labels";
import { firstLines, linesOf } from "../text/lines";
import { excerpt, noteRow } from "../reading/report";
import { tidyName } from "../table/cells";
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
    // An address may have spaces and dashes in it, so titles are looked for only where many lines have one.
    const sample = firstLines(text);
    const hasTitles = sample.filter(titledAddress).length > sample.length / 3;
    for (const { number, text: line } of linesOf(text)) {
      const isHeading =
        rows.length === 0 && knownHeading(line) !== undefined && !looksLikeAddress(line);
      if (isHeading || line.startsWith("#")) continue;
      const titled = hasTitles && titledAddress(line);
      if (titled) {
        checkRowCount(rows.push({ number, ...titled }));
        continue;
      }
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

/** "/apply/ - Apply", but not "/files/Fees - 2025.pdf", nor an address with another or with a date after it. */
function titledAddress(line: string): Pick<Row, "address" | "values"> | undefined {
  const { address, title = "" } =
    (line.length <= MAX_TEXT_LENGTH && addressFirst(line.trim())) || {};
  const isTitle =
    /\p{L}/u.test(title) &&
    !/^\d{4}-\d\d-/.test(title) &&
    !/^https?:|^\/|\.[a-z]{3,4}$|\/$/.test(title);
  return isTitle ? { address, values: { title: tidyName(title) } } : undefined;
}

function unquoted(line: string): string {
  return line
    .trim()
    .replace(/[,;]$/, "")
    .replace(/^["<](.*)[">]$/, "$1");
}
