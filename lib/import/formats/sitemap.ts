import { CHANGE_FREQUENCIES } from "@/lib/plan/sitemap-extras";
import { noteRow, type FileReport } from "../reading/report";
import { checkRowCount, type Row } from "../reading/rows";
import { looksLikeAddress } from "../text/addresses";
import { parseDate } from "../text/dates";
import { readElements, rootElementOf } from "../text/xml";
import type { Format } from "./format";
import { extrasOf, type XmlTree } from "./sitemap-extras";

const OWN_ELEMENTS = ["loc", "lastmod", "changefreq", "priority"];

export const sitemap: Format = {
  label: "XML sitemap",
  kind: "sitemap",
  matches: ({ text }) => rootElementOf(text) === "urlset",
  read({ text, report }) {
    const rows: Row[] = [];
    /** By depth, the elements whose parent has yet to close. */
    const waiting: XmlTree[][] = [];
    readElements(text, (element) => {
      const [children = []] = waiting.splice(element.depth + 1);
      const tree = Object.assign(element, { children });
      if (element.depth > 1) (waiting[element.depth] ??= []).push(tree);
      else if (element.depth === 1 && /(?:^|:)url$/.test(element.name)) {
        for (const url of oneForEachLoc(tree)) {
          const row = rowOf(url, report);
          if (row) checkRowCount(rows.push(row));
        }
      }
    });
    return { rows };
  },
};

/** Some generators put every <loc> in one <url>. Each then has the elements that follow it. */
function oneForEachLoc(url: XmlTree): XmlTree[] {
  const name = url.name.replace(/url$/, "loc");
  const starts = url.children.flatMap((child, place) => (child.name === name ? place : []));
  if (starts.length < 2) return [url];
  return starts.map((start, at) => ({
    ...url,
    children: url.children.slice(at && start, starts[at + 1]),
  }));
}

function rowOf(url: XmlTree, report: FileReport): Row | undefined {
  // Only children with the prefix of their <url> are its own: <image:loc> is not a page.
  const names = OWN_ELEMENTS.map((name) => url.name.replace(/url$/, name));
  const [loc = url, date, frequency] = names.map((name) =>
    url.children.findLast((child) => child.name === name),
  );
  if (!looksLikeAddress(loc.text)) {
    noteRow(report.skipped, loc.line, loc.text, loc.text ? "Not a web address." : "No address.");
    return undefined;
  }

  // Only a date that starts with its year is safe to hand on: 01/02/2024 could be either.
  const lastmod = date && /^\d{4}(?!\d)/.test(date.text) ? parseDate(date.text) : undefined;
  if (date?.text && !lastmod)
    noteRow(report.dropped, date.line, date.text, "Not a date as sitemaps write them.");
  const changefreq = CHANGE_FREQUENCIES.find((word) => word === frequency?.text.toLowerCase());
  if (frequency?.text && !changefreq)
    noteRow(report.dropped, frequency.line, frequency.text, "Not a frequency that sitemaps know.");
  const others = url.children.filter(({ name }) => !names.includes(name));
  const values = { lastmod, changefreq, sitemapExtras: extrasOf(others, report) };
  return { number: loc.line, address: loc.text, values };
}
