import { isVague } from "@/lib/labels/context";
import { compact, fold, wordsOf } from "@/lib/labels/text";
import { isLegalName, isStep, namingOf } from "@/lib/labels/unsought";
import { HOME_TITLE, MAIN } from "@/lib/labels/vocabulary";
import { entriesAbove, targetOf, type NavigationEntry } from "@/lib/navigation/entry";
import { groupBy } from "@/lib/plan/group-by";
import { once } from "@/lib/plan/once";
import { canParseUrl, decodeEscapes, pageKey, stemOf } from "@/lib/plan/urls";
import { countOf, formatNumber, quote } from "@/lib/plan/words";
import type { CrawlEvidence, Fault, FindingKind, FindingRemedy } from "./finding";
import { gather } from "./gather";
import type { ReviewedSite } from "./site";
import { listSome } from "./words";

/** With more faulty links than this, only those of the main menu itself are told apart from the rest. */
const MANY_LINKS = 8;
const EVERYWHERE = "the menus" as const;

/** Cloudflare answers for these addresses, and its script makes mail links of some. */
const PROXY_FOLDER = "/cdn-cgi/";
/** These hosts serve each of an owner's other sites from a folder at the root. */
const SHARED_HOST = /\.(?:github\.io|gitlab\.io|codeberg\.page)\/?$/;
const ROOT_FOLDER = /^\/[^/?.]+\/?$/;
/** Another site's address that was written without its scheme, or after a slash, and so became a path. */
const HOST_AS_FOLDER =
  /\/(?:https?:\/+|(?=www\.|[\w-]+\.(?:com|org|net|edu|gov|io|me|ly|co\.\w\w)(?:\/|$)))(.+)/;
/** The same, of a mail address. */
const MAIL_AS_PAGE = /\/([\w.+-]+@[\w-]+\.[\w.-]+)$/;
/** The same, of a telephone number. */
const PHONE_AS_PAGE = /\/(?:tel ?|(?=\+))(\+?\d[\d ()-]{6,})$/i;
/** A server that answers so says that the address is still the right one to link to. */
const TEMPORARY = new Set<number | undefined>([302, 303, 307]);

type BrokenLink = NonNullable<CrawlEvidence["brokenMenuLinks"]>[number];

/** A link that a crawl reported, with its entry if the navigation has one. */
type MenuLink<Link = object> = Link & {
  label: string;
  path: string;
  entry: NavigationEntry | undefined;
};

/** What is said of one faulty link, and of many at once. */
interface Wording<Link> {
  kind: FindingKind;
  /** What follows "“Jobs” in the footer", and "5 entries of the footer". */
  fault: [one: string, many: string];
  alone: (link: MenuLink<Link>) => Pick<Fault, "evidence" | "remedy"> & { paths?: string[] };
  together: (links: MenuLink<Link>[]) => string;
}

export function brokenLinks(site: ReviewedSite): Fault[] {
  const { brokenMenuLinks = [], isFolder, pages = Infinity } = site.crawl;
  const vanished = site.entries
    .filter((entry) => site.rowOf(entry)?.vanished)
    .map((entry) => ({
      address: targetOf(entry) ?? "",
      label: site.labelOf(entry),
      reason: "The latest crawl or sitemap does not have it.",
    }));
  // A folder holds one site, and cannot show whether the host has others.
  const mayHaveSiblings =
    isFolder && SHARED_HOST.test(site.plan.site ?? "") && !pageKey(site.plan.home);
  const links = perAddress([...brokenMenuLinks, ...vanished], site).filter(
    ({ path }) => !path.startsWith(PROXY_FOLDER) && !(mayHaveSiblings && ROOT_FOLDER.test(path)),
  );
  const isUnfiled = ({ reason }: BrokenLink): boolean => !!isFolder && /\b404\b/.test(reason);
  if (links.filter(isUnfiled).length > Math.max(MANY_LINKS, pages)) return [unbuilt(links, pages)];
  const meantBy = meanings(site);
  // A server may add a whole branch from elsewhere, such as a blog or a manual.
  const branches = once(() => new Set(site.pages.map((page) => site.namingOf(page).steps[0])));
  const mayBeAdded = (link: MenuLink<BrokenLink>): boolean => {
    const { steps } = namingOf(link.path, "", site.plan.home);
    return isUnfiled(link) && steps.length > 1 && !branches().has(steps[0]);
  };
  return faultsOf(links, site, {
    kind: "broken-link",
    fault: ["leads to a page that is not there", "lead to pages that are not there"],
    alone: (link) => {
      const meant = meantBy(link);
      const cause = isUnfiled(link)
        ? `The folder has no page at ${link.path}.`
        : `Its address is ${link.path}. ${link.reason}`;
      if (!meant && mayBeAdded(link))
        return { evidence: `${cause} Unless the server has it from elsewhere, mend the link.` };
      const remedy = meant ? undefined : dropping(link);
      const advice = remedy
        ? "Mend the link, or take it out."
        : "Mend the link, or restore the page.";
      return {
        evidence: `${cause} ${meant ? `The link may be meant for ${meant}.` : advice}`,
        remedy,
      };
    },
    together: (many) =>
      `${many.every(isUnfiled) ? "The folder has" : "There is"} no page at ${listSome(many.map(({ path }) => path))}. ${many.some(mayBeAdded) ? "Unless the server has them from elsewhere, mend" : "Mend"} the links, or take them out.`,
  });
}

/** A folder that lacks more than it has may be a site's source, or a part of a copy. */
function unbuilt(links: MenuLink[], pages: number): Fault {
  const examples = [...new Set(links.map(({ label }) => quote(label)))].slice(0, 3);
  const paths = links.map(({ path }) => path);
  return {
    kind: "broken-link",
    subject: `in ${EVERYWHERE}`,
    clicks: 1,
    sentence: `The menus link to ${countOf(links.length, "page")} that the folder lacks, such as ${listSome(examples)}.`,
    evidence: `Links reach only ${countOf(pages, "page")} in it, so it may not be the whole built site. If it is, add ${listSome(paths)}, or mend the links.`,
    paths,
  };
}

/** A site cannot do without its contact page or its privacy policy, so their entries stay. */
function dropping({ label, entry }: MenuLink): FindingRemedy | undefined {
  const isNeeded = MAIN.has(compact(label)) || isLegalName(wordsOf(fold(label)));
  if (isNeeded || !entry?.path || entry.children.length > 0) return undefined;
  return {
    words: `Take ${quote(label)} out of the menus until its page is there`,
    decisions: [{ kind: "move", path: entry.path, place: "none" }],
  };
}

/**
 * Finds what a broken link was meant for: a mail address, a telephone, another site, home, or the one page that has its
 * label, or its address but for case, punctuation and ending.
 */
function meanings(site: ReviewedSite): (link: MenuLink) => string | undefined {
  const indexBy = (
    keyOf: (page: NavigationEntry) => string,
  ): (() => Map<string, NavigationEntry[]>) =>
    once(() =>
      groupBy(site.pages, (page) =>
        site.rowOf(page)?.vanished ? undefined : keyOf(page) || undefined,
      ),
    );
  const byPath = indexBy(({ path = "" }) => compact(stemOf(path)));
  const byLabel = indexBy((page) => compact(site.labelOf(page)));
  const only = (pages: NavigationEntry[] = []): string | undefined =>
    pages.length === 1 ? pages[0].path : undefined;
  return ({ path, label }) =>
    MAIL_AS_PAGE.exec(decodeEscapes(path))?.[1].replace(/^/, "mailto:") ??
    PHONE_AS_PAGE.exec(decodeEscapes(path))?.[1].replace(/[ ()]/g, "").replace(/^/, "tel:") ??
    HOST_AS_FOLDER.exec(path)?.[1].replace(/^/, "https://") ??
    (HOME_TITLE.test(label) ? "the home page" : undefined) ??
    only(byPath().get(compact(stemOf(path)))) ??
    (isVague(label) ? undefined : only(byLabel().get(compact(label))));
}

export function redirectedLinks(site: ReviewedSite): Fault[] {
  const { redirectedMenuLinks = [], isFolder, statuses } = site.crawl;
  // A crawl is not signed in and has nothing in its cart, so it is sent where a visitor may not be.
  const isDetour = (path: string): boolean => isStep(namingOf(pathOf(path), "", site.plan.home));
  // A section with no page of its own opens on one of its pages, by design.
  const opensOn = (path: string, to: string): boolean =>
    pageKey(path) !== pageKey(site.plan.home) && pageKey(to).startsWith(`${pageKey(path)}/`);
  const links = perAddress(redirectedMenuLinks, site).filter(
    ({ path, to }) =>
      // A folder knows nothing of queries, and only seems to redirect an address that has one.
      !(isFolder && path.includes("?")) &&
      !TEMPORARY.has(statuses?.[path]) &&
      !isDetour(to) &&
      !opensOn(path, to),
  );
  const isSentHome = ({ to, label }: MenuLink<{ to: string }>): boolean =>
    pageKey(to) === pageKey(site.plan.home) && !HOME_TITLE.test(label);
  return faultsOf(links, site, {
    kind: "redirected-link",
    fault: ["links to an address that has moved", "link to addresses that have moved"],
    alone: (link) => ({
      evidence: isSentHome(link)
        ? `${link.path} redirects to the home page, so its own page may be gone. Mend the link, or take it out.`
        : `${link.path} redirects to ${link.to}. Linking there spares each visitor a wait.`,
      ...(link.to.startsWith("/") && { paths: [link.path, link.to] }),
    }),
    together: ([{ path, to }]) =>
      `${path} redirects to ${to}, for one. Linking to the new addresses spares each visitor a wait.`,
  });
}

/** Many faulty links in one dropdown, or in the footer, are one fault. */
function faultsOf<Link>(
  links: MenuLink<Link>[],
  site: ReviewedSite,
  { kind, fault, alone, together }: Wording<Link>,
): Fault[] {
  const clicksOf = ({ entry }: MenuLink): number => entry?.clicks ?? 2;
  return gather(
    links.toSorted((a, b) => clicksOf(a) - clicksOf(b)),
    {
      placeOf: ({ entry }) => {
        // Redirects harm little, and most often have one cause.
        if (kind === "redirected-link") return EVERYWHERE;
        const [home, top] = entry ? entriesAbove(entry) : [];
        if (home && !top) return home;
        return top && links.length <= MANY_LINKS ? top : EVERYWHERE;
      },
      alone: (link) => ({
        kind,
        subject: pageKey(link.path),
        clicks: clicksOf(link),
        sentence: link.entry
          ? `${quote(link.label)} in ${site.nameOfMenu(link.entry.parent)} ${fault[0]}.`
          : `The menu entry ${quote(link.label)} ${fault[0]}.`,
        paths: [link.path],
        ...alone(link),
      }),
      together: (many, place) => {
        const menu = place === EVERYWHERE ? place : site.nameOfMenu(place);
        const isRest = place === EVERYWHERE && many.length < links.length;
        // A menu and its copy for phones may give one entry two addresses.
        const count = new Set(many.map(({ entry, path }) => entry ?? path)).size;
        const examples = [...new Set(many.map(({ label }) => quote(label)))].slice(0, 3);
        return {
          kind,
          subject: `in ${place === EVERYWHERE ? place : site.subjectOf(place)}`,
          clicks: clicksOf(many[0]),
          sentence: `${formatNumber(count)} ${isRest ? "other " : ""}entries of ${menu}, such as ${listSome(examples)}, ${fault[1]}.`,
          evidence: together(many),
          paths: many.map(({ path }) => path),
        };
      },
    },
  );
}

/** One for each address, however many menus link to it. */
function perAddress<Link extends { address: string; label: string; to?: string }>(
  links: Link[],
  site: ReviewedSite,
): MenuLink<Link>[] {
  if (links.length === 0) return [];
  const byLabel = groupBy(site.entries, (entry) => fold(site.labelOf(entry)));
  const keyOf = (address: string): string => pageKey(pathOf(address));
  return Array.from(
    groupBy(links, ({ address }) => keyOf(address)),
    ([key, [link]]) => {
      const keys = [key, link.to && keyOf(link.to)];
      const namesakes = byLabel.get(fold(link.label)) ?? [];
      // A crawl makes a heading of an entry that has a sub-menu and a broken link.
      const entry =
        namesakes.find((other) => keys.includes(keyOf(targetOf(other) ?? "?"))) ??
        namesakes.find(({ kind }) => kind === "section");
      return { ...link, path: pathOf(link.address), entry };
    },
  );
}

export function pathOf(address: string): string {
  if (address.startsWith("/") || !canParseUrl(address)) return address;
  const { pathname, search } = new URL(address);
  return pathname + search;
}
