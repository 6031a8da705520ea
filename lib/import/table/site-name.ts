import { SiteName } from "@/lib/labels/site-name";
import { excerpt, type FileReport } from "../reading/report";
import type { Row } from "../reading/rows";

/** Takes the site's name off the titles, where most of them end or start with it. */
export function dropSiteName(rows: Row[], report: FileReport): void {
  const titles = [...new Set(rows.flatMap((row) => row.values.title ?? []))];
  const siteName = new SiteName(titles, undefined, undefined);
  const shorter = new Map(titles.map((title) => [title, siteName.without(title)]));
  const changed = [...shorter].filter(([title, rest]) => rest !== title);
  const example = changed.find(([, rest]) => rest !== "");
  if (!example || changed.length <= titles.length / 2) return;

  // A page whose title is the site's name alone is better named after its address.
  for (const { values } of rows) values.title &&= shorter.get(values.title) || undefined;
  const [before, after] = example.map((title) => excerpt(title));
  report.notes.push(`The site's name was taken off the titles: “${before}” is “${after}”.`);
}
