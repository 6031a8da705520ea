import { countOf } from "@/lib/plan/words";
import { excerpt, noteRow, type FileReport } from "../reading/report";
import type { FormatKind, Row } from "../reading/rows";

/** A generator has put the site's address before one that had it already. */
const DOUBLED = /^https?:\/\/(?:www\.)?([^/?#]+?)\/?(?=https?:\/\/(?:www\.)?\1(?:[/?#]|$))/i;
/** A step that a framework fills in: "[slug]", "[...path]", ":id" or "{id}". A page about CSS may be at ":hover". */
const TEMPLATE_STEP =
  /\/(?:(?:\[|%5B){1,2}(?:\.{3})?[a-z_]\w*(?:\]|%5D){1,2}|:(?:\w*_id|id|slug|path|param)|\$?(?:\{|%7B){1,2}[a-z_][\w.]*(?:\}|%7D){1,2})(?:\.html)?(?=\/|$)/i;
const MARKDOWN_SOURCE = /^(?!https?:)[^?#]*\.(?:mdx?|markdown)(?:#|$)/i;

/** Mends the faults that sites' generators put in addresses, and says so. It changes the rows it keeps. */
export function mendAddresses(rows: Row[], kind: FormatKind, report: FileReport): Row[] {
  const say = (found: Row[], what: string): void => {
    if (found.length === 0) return;
    const example = excerpt(found[0].address ?? "");
    report.notes.push(
      `In ${countOf(found.length, "address", "addresses")}, such as ${example}, ${what}`,
    );
  };
  const mend = (what: string, mended: (address: string) => string): void => {
    const faulty = rows.filter(({ address }) => address && mended(address) !== address);
    say(faulty, what);
    for (const row of faulty) row.address = mended(row.address ?? "");
  };

  mend("the site's address stands twice. It was counted once.", (address) =>
    address.includes("://", 8) ? address.replace(DOUBLED, "") : address,
  );
  mend("a backslash was read as a slash, as a browser would.", (address) =>
    address.includes("\\")
      ? address.replace(/^[^?#]*/, (path) => path.replace(/\/?\\+/g, "/"))
      : address,
  );
  if (kind === "authored") {
    say(
      rows.filter(({ address = "" }) => MARKDOWN_SOURCE.test(address)),
      "a Markdown source stands for its page, and would go into sitemap.xml and the menus as it is. Crawl the built site for the pages' real addresses.",
    );
  }
  if (kind !== "sitemap") return rows;
  return rows.filter(({ number, address = "" }) => {
    const isTemplate = TEMPLATE_STEP.test(address.split(/[?#]/, 1)[0]);
    if (isTemplate) noteRow(report.skipped, number, address, "A route's template, not a page.");
    return !isTemplate;
  });
}
