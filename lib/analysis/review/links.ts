import { isVague } from "@/lib/labels/context";
import { compact, fold } from "@/lib/labels/text";
import { isListing, isStep } from "@/lib/labels/unsought";
import { menuOf, targetOf, type NavigationEntry } from "@/lib/navigation/entry";
import { canParseUrl, pageKey } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import type { CrawlEvidence, Fault } from "./finding";
import { groupBy } from "@/lib/plan/group-by";
import type { ReviewedSite } from "./site";
import { listSome, quote } from "./words";

/** More orphans than this in one folder are one fault: a section that has lost its way in. */
const FEW_ORPHANS = 3;
/** A main menu with fewer entries is taken for what is left of one without its scripts. */
const LEAST_MAIN_MENU = 3;
/** Fewer missing folders than this in one menu are taken for broken links, and not for other sites. */
const LEAST_SIBLINGS = 3;

/** Cloudflare answers for these addresses, and its script makes mail links of some. */
const PROXY_FOLDER = "/cdn-cgi/";
/** Another site's address that was written without its scheme, or after a slash, and so became a path. */
const HOST_AS_FOLDER = /\/(?:https?:\/+|(?=www\.|[\w-]+\.(?:com|org|net|edu|gov)(?:\/|$)))(.+)/;

type BrokenLink = NonNullable<CrawlEvidence["brokenMenuLinks"]>[number];

/** A link that a crawl reported, with its entry if the navigation has one. */
interface MenuLink<Link> {
  link: Link;
  path: string;
  entry: NavigationEntry | undefined;
  /** "“Jobs” in the footer" */
  named: string;
}

export function brokenLinks(site: ReviewedSite): Fault[] {
  const vanished = site.entries
    .filter((entry) => site.rowOf(entry)?.vanished)
    .map((entry) => ({
      address: targetOf(entry) ?? "",
      label: site.labelOf(entry),
      reason: "The latest crawl or sitemap does not have it.",
    }));
  const links = perAddress([...(site.crawl.brokenMenuLinks ?? []), ...vanished], site).filter(
    ({ path }) => !path.startsWith(PROXY_FOLDER),
  );
  if (links.length === 0) return [];
  const families = site.crawl.isFolder ? siblingSitesAmong(links, site) : [];
  const apart = new Set(families.flat());
  const meantBy = meanings(site);
  return [
    ...links.flatMap((link) => (apart.has(link) ? [] : brokenLink(link, meantBy(link), site))),
    ...families.map((family) => siblingSites(family, site)),
  ];
}

function brokenLink(
  { link, path, entry, named }: MenuLink<BrokenLink>,
  meant: string | undefined,
  { crawl }: ReviewedSite,
): Fault {
  const isDroppable = !meant && entry?.children.length === 0;
  const cause =
    crawl.isFolder && /\b404\b/.test(link.reason)
      ? `The folder has no page at ${path}.`
      : `${path}: ${link.reason}`;
  return {
    kind: "broken-link",
    subject: pageKey(path),
    clicks: entry?.clicks ?? 2,
    sentence: `${named} leads to a page that is not there.`,
    evidence: `${cause} ${meant ? `The link may be meant for ${meant}.` : "Mend the link, or take it out."}`,
    paths: [path],
    remedy:
      isDroppable && entry.path
        ? {
            words: `Take ${quote(link.label)} out of the menus`,
            decisions: [{ kind: "move", path: entry.path, place: "none" }],
          }
        : undefined,
  };
}

/** Finds the one page that has a broken link's label, or its address but for the punctuation, or another site. */
function meanings(site: ReviewedSite): (link: MenuLink<BrokenLink>) => string | undefined {
  const pages = site.pages.filter((page) => !site.rowOf(page)?.vanished);
  const [byPath, byLabel] = [
    ({ path = "" }: NavigationEntry): string => compact(path),
    (page: NavigationEntry): string => compact(site.labelOf(page)),
  ].map(
    (keyOf) =>
      new Map(
        [...groupBy(pages, keyOf)].flatMap(([key, [page, rival]]) =>
          rival || !key ? [] : [[key, page.path]],
        ),
      ),
  );
  return ({ path, link }) =>
    HOST_AS_FOLDER.exec(path)?.[1].replace(/^/, "https://") ??
    byPath.get(compact(path)) ??
    (isVague(link.label) ? undefined : byLabel.get(compact(link.label)));
}

/**
 * One host may serve several sites, each from a folder at its root, and a menu may list them. A folder
 * that holds one of those sites cannot show whether the others are there.
 */
function siblingSitesAmong(
  links: MenuLink<BrokenLink>[],
  site: ReviewedSite,
): MenuLink<BrokenLink>[][] {
  const roots = links.filter(({ path }) => /^\/[^/?]+\/$/.test(path));
  return [...groupBy(roots, ({ entry }) => entry?.parent?.id).values()].filter(
    (family) =>
      family.length >= LEAST_SIBLINGS &&
      2 * family.length > menuOf(family[0].entry?.parent ?? site.home).length,
  );
}

function siblingSites(family: MenuLink<BrokenLink>[], site: ReviewedSite): Fault {
  const holder = family[0].entry?.parent ?? site.home;
  const paths = family.map(({ path }) => path);
  return {
    kind: "broken-link",
    subject: `in ${site.subjectOf(holder)}`,
    // It may be no fault, so it ranks as one that few visitors meet.
    clicks: holder.clicks + 4,
    sentence: `${countOf(family.length, "entry", "entries")} of ${site.nameOfMenu(holder)}, such as ${quote(family[0].link.label)}, lead to pages that this folder does not have.`,
    evidence: `${listSome(paths)} may be other sites on the same host. A review of the live site would tell.`,
    paths,
  };
}

export function redirectedLinks(site: ReviewedSite): Fault[] {
  const { redirectedMenuLinks = [], isFolder } = site.crawl;
  // A folder knows nothing of queries, and only seems to redirect an address that has one.
  const links = redirectedMenuLinks.filter(({ address }) => !isFolder || !address.includes("?"));
  return perAddress(links, site).map(({ link, path, entry, named }): Fault => ({
    kind: "redirected-link",
    subject: pageKey(path),
    clicks: entry?.clicks ?? 2,
    sentence: `${named} links to an address that has moved.`,
    evidence: `${path} redirects to ${link.to}. Linking there spares each visitor a wait.`,
    paths: link.to.startsWith("/") ? [path, link.to] : [path],
  }));
}

/** One for each address, however many menus link to it. */
function perAddress<Link extends { address: string; label: string; to?: string }>(
  links: Link[],
  site: ReviewedSite,
): MenuLink<Link>[] {
  if (links.length === 0) return [];
  const byLabel = new Map<string, NavigationEntry[]>();
  for (const entry of site.entries) {
    const label = fold(site.labelOf(entry));
    if (byLabel.get(label)?.push(entry) === undefined) byLabel.set(label, [entry]);
  }
  const firsts = new Map(links.toReversed().map((link) => [pageKey(pathOf(link.address)), link]));
  return [...firsts].reverse().map(([key, link]) => {
    const keys = [key, link.to && pageKey(link.to)];
    const entry = byLabel
      .get(fold(link.label))
      ?.find((other) => keys.includes(pageKey(pathOf(targetOf(other) ?? "?"))));
    const named = entry
      ? `${quote(link.label)} in ${site.nameOfMenu(entry.parent)}`
      : `The menu entry ${quote(link.label)}`;
    return { link, path: pathOf(link.address), entry, named };
  });
}

function pathOf(address: string): string {
  if (address.startsWith("/") || !canParseUrl(address)) return address;
  const { pathname, search } = new URL(address);
  return pathname + search;
}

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
  const folderOf = (page: NavigationEntry): string =>
    folders.has(stepsOf(page)[0]) ? stepsOf(page)[0] : "";
  return [...groupBy(lost, folderOf)].flatMap(([folder, pages]) =>
    pages.length > FEW_ORPHANS
      ? orphansIn(folder, pages, site)
      : pages.map((page) => orphan(page, site)),
  );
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
    sentence: `No link leads from the home page to ${quote(site.ownNameOf(page) ?? page.label)}.`,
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
    sentence: `No link leads from the home page to ${countOf(pages.length, "page")}${where}, such as ${quote(site.ownNameOf(pages[0]) ?? pages[0].label)}.`,
    evidence: `${listSome(paths)} are on the site, but visitors cannot browse to them. Link to them, or retire them.`,
    paths,
  };
}
