import type { Row } from "../reading/rows";
import { excerpt, type FileReport } from "../reading/report";

const SEPARATOR = / (?:[-|–—·•»:/]|::) /;

/** Takes the site's name off the titles, where most of them end or start with it. */
export function dropSiteName(rows: Row[], report: FileReport): void {
  const titles = [...new Set(rows.flatMap((row) => row.values.title ?? []))];
  const partsOf = (title: string): string[] => title.split(SEPARATOR);
  const counts = new Map<string, number>();
  for (const parts of titles.map(partsOf)) {
    for (const end of new Set([parts[parts.length - 1], parts[0]]))
      counts.set(end, (counts.get(end) ?? 0) + 1);
  }
  const [name, count] = [...counts].reduce(
    (best, next) => (next[1] > best[1] ? next : best),
    ["", 0],
  );
  if (count < 2 || count <= titles.length / 2) return;

  for (const { values } of rows) {
    const { title } = values;
    if (title === undefined) continue;
    const parts = partsOf(title);
    // A page whose title is the site's name alone is better named after its address.
    if (title === name) values.title = undefined;
    else if (parts.at(-1) === name)
      values.title = title.slice(0, -name.length).replace(/ \S+ $/, "");
    else if (parts[0] === name) values.title = title.slice(name.length).replace(/^ \S+ /, "");
  }
  report.notes.push(`The site's name, “${excerpt(name)}”, was taken off the titles.`);
}
