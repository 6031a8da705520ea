import { labelFromPath } from "@/lib/labels/slug";
import { isListing, isStep } from "@/lib/labels/unsought";
import { menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import { groupBy } from "@/lib/plan/group-by";
import { stemOf } from "@/lib/plan/urls";
import { formatNumber, LONGEST_QUOTED, quote } from "@/lib/plan/words";
import type { Fault } from "./finding";
import { FEW, gather } from "./gather";
import type { ReviewedSite } from "./site";
import { listSome } from "./words";

/** A main menu with fewer entries is taken for what is left of one without its scripts. */
const LEAST_MAIN_MENU = 3;
const UNREACHED = "cannot be reached by following links from the home page";

export function orphans(site: ReviewedSite): Fault[] {
  // No link is meant to lead to these.
  const lost = unreachedPages(site).filter((page) => {
    const naming = site.namingOf(page);
    return !site.rowOf(page)?.noindex && !isStep(naming) && !isListing(naming);
  });
  // Scripts may well draw the links that the crawl did not see.
  const isMenuMissing = menuOf(site.home).length < LEAST_MAIN_MENU && lost.length > 1;
  if (site.crawl.needsRendering || isMenuMissing) return [];

  const folderOf = (page: NavigationEntry): string => site.namingOf(page).steps[0];
  const byFolder = groupBy(lost, folderOf);
  return gather(lost, {
    placeOf: (page) => ((byFolder.get(folderOf(page))?.length ?? 0) > FEW ? folderOf(page) : ""),
    alone: (page) => orphan(page, site),
    together: (pages, folder) => orphansIn(folder, pages, pages.length < lost.length, site),
  });
}

/** A crawl that stopped early has not seen every link. Without its report, it gave them no depth. */
function unreachedPages(site: ReviewedSite): NavigationEntry[] {
  const { orphans: paths, stopped } = site.crawl;
  if (stopped) return [];
  if (paths) {
    const known = new Set<string | undefined>(paths);
    if (known.size === 0) return [];
    // A sitemap may list "/fees" where the links say "/fees.html".
    const reached = new Set(
      site.pages.filter(({ path }) => !known.has(path)).map(({ path }) => stemOf(path)),
    );
    return site.pages.filter((page) => known.has(page.path) && !reached.has(stemOf(page.path)));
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
    sentence: `${nameOf(page, site)} ${UNREACHED}.`,
    evidence: `It is at ${path}. Link to it or retire it, unless it is meant only for advertisements or mail.`,
    paths: [path],
  };
}

function orphansIn(
  folder: string,
  pages: NavigationEntry[],
  hasOthers: boolean,
  site: ReviewedSite,
): Fault {
  const paths = site.pathsOf(pages);
  const which = folder
    ? `pages in ${site.plan.home.replace(/[^/]*$/, "")}${folder}/`
    : `${hasOthers ? "other " : ""}pages`;
  const examples = new Set(pages.slice(0, 2).map((page) => nameOf(page, site)));
  return {
    kind: "orphan",
    subject: `in ${folder}`,
    clicks: 1,
    sentence: `${formatNumber(pages.length)} ${which}, such as ${listSome([...examples])}, ${UNREACHED}.`,
    evidence: `They are at ${listSome(paths)}. Link to them or retire them, unless they are meant only for advertisements or mail.`,
    paths,
  };
}

/** No menu has words for it, so it goes by the fullest name that can be quoted whole. */
function nameOf(page: NavigationEntry, site: ReviewedSite): string {
  const names = [site.rowOf(page)?.title, page.label];
  const whole = names.find((name) => name && name.length <= LONGEST_QUOTED);
  return quote(whole ?? labelFromPath(page.path ?? ""));
}
