import { isListing, isStep } from "@/lib/labels/unsought";
import { menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import { countOf } from "@/lib/plan/words";
import type { Fault } from "./finding";
import { gather } from "./gather";
import type { ReviewedSite } from "./site";
import { listSome, quote } from "./words";

/** A main menu with fewer entries is taken for what is left of one without its scripts. */
const LEAST_MAIN_MENU = 3;

export function orphans(site: ReviewedSite): Fault[] {
  // No link is meant to lead to these.
  const lost = unreachedPages(site).filter((page) => {
    const naming = site.namingOf(page);
    return !site.rowOf(page)?.noindex && !isStep(naming) && !isListing(naming);
  });
  // Scripts may well draw the links that the crawl did not see.
  const isMenuMissing = menuOf(site.home).length < LEAST_MAIN_MENU && lost.length > 1;
  if (site.crawl.needsRendering || isMenuMissing) return [];

  const stepsOf = (page: NavigationEntry): string[] => site.namingOf(page).steps;
  const folders = new Set(lost.map(stepsOf).flatMap((steps) => (steps.length > 1 ? steps[0] : [])));
  return gather(lost, {
    placeOf: (page) => (folders.has(stepsOf(page)[0]) ? stepsOf(page)[0] : ""),
    alone: (page) => orphan(page, site),
    together: (pages, folder) => orphansIn(folder, pages, site),
  });
}

/** A crawl that stopped early has not seen every link. Without its report, it gave them no depth. */
function unreachedPages(site: ReviewedSite): NavigationEntry[] {
  const { orphans: paths, stopped } = site.crawl;
  if (stopped) return [];
  if (paths) {
    const known = new Set<string | undefined>(paths);
    return site.pages.filter(({ path }) => known.has(path));
  }
  if (site.plan.pages.every(({ crawlDepth }) => crawlDepth === undefined)) return [];
  return site.pages.filter((page) => {
    const row = site.rowOf(page);
    return page.place === "none" && row?.crawlDepth === undefined && !row?.vanished;
  });
}

function orphan(page: NavigationEntry, site: ReviewedSite): Fault {
  const path = page.path ?? "";
  return {
    kind: "orphan",
    subject: site.subjectOf(page),
    clicks: 2,
    sentence: `No link leads from the home page to ${quote(site.plainNameOf(page) ?? page.label)}.`,
    evidence: `${path} is on the site, but visitors cannot browse to it. Link to it, or retire it.`,
    paths: [path],
  };
}

function orphansIn(folder: string, pages: NavigationEntry[], site: ReviewedSite): Fault {
  const paths = site.pathsOf(pages);
  const where = folder ? ` in ${site.plan.home.replace(/[^/]*$/, "")}${folder}/` : "";
  return {
    kind: "orphan",
    subject: `in ${folder}`,
    clicks: 1,
    sentence: `No link leads from the home page to ${countOf(pages.length, "page")}${where}, such as ${quote(site.plainNameOf(pages[0]) ?? pages[0].label)}.`,
    evidence: `${listSome(paths)} are on the site, but visitors cannot browse to them. Link to them, or retire them.`,
    paths,
  };
}
