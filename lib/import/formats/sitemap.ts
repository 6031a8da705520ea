import { looksLikeAddress } from "../text/addresses";
import { parseDate } from "../text/dates";
import { checkRowCount, type Row } from "../reading/rows";
import type { Format } from "./format";
import { noteRow } from "../reading/report";
import { readElements, rootElementOf, type XmlElement } from "../text/xml";

export const sitemap: Format = {
  label: "XML sitemap",
  kind: "sitemap",
  matches: ({ text }) => rootElementOf(text) === "urlset",
  read({ text, report }) {
    const rows: Row[] = [];
    let children = new Map<string, XmlElement>();
    readElements(text, (element) => {
      if (element.depth === 2 && /(?:loc|lastmod)$/.test(element.name)) {
        children.set(element.name, element);
      }
      if (element.depth !== 1) return;

      // Only children with the prefix of their <url> are its own: <image:loc> is not a page.
      const prefix = element.name.slice(0, element.name.indexOf(":") + 1);
      const loc = children.get(`${prefix}loc`) ?? element;
      const date = children.get(`${prefix}lastmod`);
      children = new Map();
      if (element.name !== `${prefix}url`) return;
      if (!looksLikeAddress(loc.text)) {
        noteRow(
          report.skipped,
          loc.line,
          loc.text,
          loc.text ? "Not a web address." : "No address.",
        );
        return;
      }

      // Only a date that starts with its year is safe to hand on: 01/02/2024 could be either.
      const lastmod = date && /^\d{4}(?!\d)/.test(date.text) ? parseDate(date.text) : undefined;
      if (date?.text && !lastmod)
        noteRow(report.dropped, date.line, date.text, "Not a date as sitemaps write them.");
      checkRowCount(rows.push({ number: loc.line, address: loc.text, values: { lastmod } }));
    });
    return { rows };
  },
};
