import type { Page } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { newPathSchema } from "@/lib/plan/values";
import { FATE_FIELDS } from "@/lib/rules/fates";
import { withFormerPaths } from "@/lib/rules/redirects";
import { noteRow, type FileReport } from "../reading/report";
import type { ListedRedirect } from "../reading/rows";
import { locate } from "./locate";
import type { MergingPlan } from "./merging-plan";

const KEEP = "Keep it in the server's own file.";

type Fate = Pick<Page, (typeof FATE_FIELDS)[number]>;
type Located = ListedRedirect & { key: string };

/**
 * A redirect from a page of the plan is that page's fate: a merge if it leads to another page, and else a
 * new address. One from any other address joins the former addresses of the page that it ends at.
 * Returns the pages that were changed.
 */
export function mergeRedirects(
  merging: MergingPlan,
  listed: ListedRedirect[],
  { report, keepEntries }: { report: FileReport; keepEntries: boolean },
): Set<Page> {
  const skip = ({ number, from }: ListedRedirect, reason: string): void =>
    noteRow(report.skipped, number, from, reason);
  const byKey = new Map<string, Located>();
  for (const redirect of listed) {
    const [from, to] = [redirect.from, redirect.to ?? "/"].map((text) =>
      locate(text, merging.site),
    );
    if ("refusal" in from) skip(redirect, from.refusal);
    else if ("refusal" in to) skip(redirect, `Its target is not on this site. ${KEEP}`);
    // As on a server, the first rule for an address wins.
    else if (!byKey.has(pageKey(from.path))) {
      const key = pageKey(from.path);
      byKey.set(key, { ...redirect, key, from: from.path, to: redirect.to && to.path });
    }
  }

  const pages = new Map([...merging.pages].filter(([, page]) => !page.linkless && !page.link));
  const arriving = new Map(
    [...pages.values()].flatMap((page) =>
      page.newPath ? [[pageKey(page.newPath), page] as const] : [],
    ),
  );
  const pageAt = (path: string): Page | undefined =>
    arriving.get(pageKey(path)) ?? pages.get(pageKey(path));
  /** Follows the list's own hops as far as a page. Each address is followed once. */
  const ends = new Map<Located, string | undefined>();
  function endOf(first: Located): string | undefined {
    const way = new Set([first]);
    let end: string | undefined;
    for (const hop of way) {
      end = ends.has(hop) ? ends.get(hop) : hop.to;
      const next = end !== undefined && !ends.has(hop) && !pageAt(end) && byKey.get(pageKey(end));
      if (next) way.add(next);
    }
    for (const hop of way) ends.set(hop, end);
    return end;
  }

  const changed = new Set<Page>();
  function give(page: Page, fate: Fate): void {
    if (FATE_FIELDS.every((field) => page[field] === fate[field])) return;
    const field = FATE_FIELDS.find((name) => page[name]);
    const before = field && page[field];
    if (field && before) {
      report.clashes.push({
        path: page.path,
        field,
        before,
        after: fate.mergeInto ?? fate.newPath ?? "retired",
      });
      if (keepEntries) return;
    }
    for (const name of FATE_FIELDS) Object.assign(page, { [name]: fate[name] });
    if (fate.newPath) arriving.set(pageKey(fate.newPath), page);
    changed.add(page);
  }

  for (const redirect of byKey.values()) {
    const page = pages.get(redirect.key);
    if (!page || page.planned) continue;
    const end = endOf(redirect);
    const heir = end === undefined ? undefined : pageAt(end);
    if (end === undefined) give(page, { retired: true });
    else if (heir === page) continue;
    else if (heir || pageKey(end) === pageKey(merging.home))
      give(page, { mergeInto: heir?.path ?? merging.home });
    else if (newPathSchema.safeParse(end).success) give(page, { newPath: end });
    else skip(redirect, "Its target is not a path on this site.");
  }

  const formers = new Map<Page, string[]>();
  for (const redirect of byKey.values()) {
    if (pages.has(redirect.key) && !pages.get(redirect.key)?.planned) continue;
    const end = endOf(redirect);
    const page = end === undefined ? undefined : pageAt(end);
    if (!page) skip(redirect, `It leads to no page of the plan. ${KEEP}`);
    else if (!formers.get(page)?.push(redirect.from)) formers.set(page, [redirect.from]);
  }
  for (const [page, paths] of formers) {
    const formerPaths = withFormerPaths(page, paths);
    if (formerPaths !== page.formerPaths) changed.add(Object.assign(page, { formerPaths }));
  }
  return changed;
}
