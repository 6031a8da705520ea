import { groupBy } from "@/lib/plan/group-by";
import type { Page, Plan } from "@/lib/plan/schema";
import { isWebAddress, pageKey, PLACEHOLDERS } from "@/lib/plan/urls";
import type { Row } from "../reading/rows";
import { locate } from "./locate";
import { parseSite } from "./site";

/**
 * A CMS's menus name addresses, and do not know which of them have pages. A crawl does: it keeps an entry
 * whose target is gone, or is a file, as a link with its whole address, or as a heading if it has a
 * sub-menu. The rows for those entries become links and headings too, and so add no page.
 */
export function keepDeadEnds(rows: Row[], known: Pick<Plan, "site" | "pages">): void {
  const crawled = known.pages.filter(({ path }) => path.startsWith(PLACEHOLDERS));
  if (known.site === undefined || crawled.length === 0) return;
  const site = parseSite(known.site);
  const keyOf = (address: string | undefined): string | undefined => {
    const location = address === undefined ? undefined : locate(address, site);
    return location && "path" in location ? pageKey(location.path) : undefined;
  };
  const pages = new Set(known.pages.map(({ path }) => pageKey(path)));
  const links = groupBy(crawled, ({ link = "" }) => (isWebAddress(link) ? keyOf(link) : undefined));
  const headings = new Set(
    crawled.flatMap(({ linkless, menuText }) => (linkless && menuText) || []),
  );
  const holders = new Set(rows.map(({ above }) => above));

  for (const row of rows) {
    const key = keyOf(row.address ?? row.values.link);
    if (key === undefined || pages.has(key) || !row.above) continue;
    const link: Page | undefined = links.get(key)?.[0];
    const menuText = row.values.menuText ?? link?.menuText;
    const isHeading = holders.has(row);
    if (!link && !(isHeading && headings.has(menuText ?? ""))) continue;
    row.address = undefined;
    const entry = isHeading ? { linkless: true } : { link: link?.link };
    Object.assign(row.values, entry, {
      menuText,
      title: menuText,
      source: undefined,
      cms: undefined,
    });
  }
}
