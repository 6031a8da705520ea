import { leadingHost, looksLikeAddress } from "../addresses";
import type { Format, Row } from "../format";
import { firstLines, linesOf } from "../lines";
import { noteRow } from "../report";

export const urlList: Format = {
  label: "List of URLs",
  kind: "sitemap",
  matches({ text }) {
    const lines = firstLines(text).filter((line) => !line.startsWith("#"));
    const addresses = lines.filter((line) => looksLikeAddress(line.trim()));
    return addresses.length > 0 && addresses.length >= lines.length / 2;
  },
  read({ text, report }) {
    const rows: Row[] = [];
    for (const { number, text: line } of linesOf(text)) {
      const address = line.trim();
      if (looksLikeAddress(address) || leadingHost(address))
        rows.push({ number, address, values: {} });
      else if (!address.startsWith("#"))
        noteRow(report.skipped, number, address, "Not a web address.");
    }
    return { rows };
  },
};
