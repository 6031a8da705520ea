import type { Page } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import type { FileReport } from "../reading/report";
import type { MergingPlan } from "./merging-plan";
import { commonFolder, isWithin } from "./home";
import type { Listed } from "./place-rows";

/** Parts of a sitemap share next to nothing; two editions of it share far more than this. */
const SHARE_OF_AN_EDITION = 1 / 4;

/** One account of what is on the site: a crawl, or a sitemap in all its parts. */
export interface Census {
  kind: "sitemap" | "crawl";
  /** The paths that it lists, by key. */
  paths: Map<string, string>;
  /** The pages that the plan had before it, by key. */
  earlier: Map<string, Page>;
  /** That of its last file. */
  report: FileReport;
}

interface Listing extends Pick<Census, "kind" | "report"> {
  listed: Map<string, Listed>;
  /** The files are known to belong together, as when their index came with them. */
  areParts: boolean;
}

/** Counts a file in with the census so far if it is another part of it, or else starts a new one. */
export function extendCensus(
  last: Census | undefined,
  listing: Listing,
  merging: MergingPlan,
): Census {
  const { kind, listed, report, areParts } = listing;
  const isPart =
    last &&
    (areParts ||
      (kind === "sitemap" &&
        last.kind === kind &&
        !isNewEdition(last.paths.keys(), listed, merging.home)));
  const { paths, earlier } = isPart
    ? last
    : { paths: new Map<string, string>(), earlier: new Map(merging.pages) };
  for (const [key, { page }] of listed) paths.set(key, page.path);
  return { kind, paths, earlier, report };
}

/** Whether a list goes over the same ground as an earlier one. Any part may repeat the home page. */
function isNewEdition(
  earlierKeys: Iterable<string>,
  later: ReadonlyMap<string, unknown>,
  home: string,
): boolean {
  const homeKey = pageKey(home);
  const keys = [...earlierKeys].filter((key) => key !== homeKey);
  const shared = keys.filter((key) => later.has(key)).length;
  return shared > 0 && shared >= keys.length * SHARE_OF_AN_EDITION;
}

/** Flags the pages that a census should have found and did not. Returns how many it missed. */
export function flagVanished(
  merging: MergingPlan,
  census: Census,
  wanted: boolean | undefined,
): number {
  const { kind, paths, earlier, report } = census;
  if (earlier.size === 0 || paths.size === 0) return 0;

  // A crawl of /news/ says nothing about /study/, and a sitemap nothing about unindexed pages.
  const folder = commonFolder([...paths.values()]);
  const expected = [...earlier].filter(
    ([, page]) =>
      !(page.planned || page.linkless || page.link || page.vanished) &&
      !(page.noindex && kind === "sitemap") &&
      isWithin(folder, page.path),
  );
  const missing = expected.filter(([key]) => !paths.has(key));
  const keys = expected.map(([key]) => key);
  if (wanted ?? (kind === "crawl" || isNewEdition(keys, paths, merging.home))) {
    for (const [, page] of missing) page.vanished = true;
    report.vanished = missing.length;
  } else if (wanted === undefined && missing.length > 0) {
    report.notes.push(
      `It looks like a part of the site, so the ${countOf(missing.length, "page")} that it leaves out ${missing.length === 1 ? "was" : "were"} not flagged as vanished.`,
    );
  }
  return missing.length;
}
