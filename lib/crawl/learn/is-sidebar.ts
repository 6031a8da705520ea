import { splitPath } from "@/lib/plan/urls";
import { ADDRESS_QUERY } from "../frontier";
import { Hint } from "../read/hints";
import { Judge, type Point } from "../weights";
import { named } from "./features";
import { linksIn } from "./items";
import { isInText } from "./positions";
import { shareIn, type Site, type SiteBlock, type Target } from "./site";

/** How many of a list's pages are looked at, to see whether they have it too, and what share must. */
const WITNESSES = 6;
const AGREEING = 0.6;

interface Claim {
  block: SiteBlock;
  /** The page that it stands on. */
  page: Target;
  isOnHome: boolean;
  /** Some of the pages that it links to, each with its lists in the same part of the page. */
  witnesses: { page: Target; blocks: SiteBlock[] }[];
}

/** Whether most of a list's pages have a list like it. A sidebar stands on them, and a list in a text does not. */
const onItsPages =
  (isLike: (block: SiteBlock, other: SiteBlock, page: Target) => boolean) =>
  ({ block, witnesses }: Claim): boolean =>
    witnesses.length > 0 &&
    witnesses.filter(({ page, blocks }) => blocks.some((other) => isLike(block, other, page)))
      .length >=
      AGREEING * witnesses.length;

function isFilter(href = ""): boolean {
  const { query } = splitPath(href);
  return query !== "" && !ADDRESS_QUERY.test(query);
}

const IS_SIDEBAR = new Judge<Claim, "sidebar">("sidebar", {
  sameLinks: {
    says: "stands on its own pages, with much the same links",
    of: onItsPages(
      ({ targets }, other) =>
        shareIn(targets, other.targets) >= 0.6 ||
        (other.targets.size > 2 && shareIn(other.targets, targets) >= 0.6),
    ),
  },
  // Each page may have another branch of it open.
  sameTop: {
    says: "stands on its own pages, with the same first level",
    of: onItsPages(
      ({ items }, other) =>
        items.length > 1 && items.every(({ label }, place) => other.items[place]?.label === label),
    ),
  },
  namedSidebar: {
    says: "is named as a side menu, and none of its pages was read",
    of: ({ block: { hints }, witnesses }) =>
      witnesses.length === 0 && (hints & Hint.nav) !== 0 && (hints & Hint.sidebar) !== 0,
  },
  // "See also" in a page's text lists some of the others. A menu lists them all, and the page itself.
  wholeOnItsPages: {
    says: "stands whole on its own pages, and lists each of them",
    of: onItsPages(
      ({ targets }, other, page) =>
        other.targets.has(page) &&
        Math.min(shareIn(targets, other.targets), shareIn(other.targets, targets)) >= 0.9,
    ),
  },
  inText: { says: "is in the page's text", of: ({ block }) => isInText(block) },
  onHome: {
    says: "is on the home page, whose lists lead all over the site, and is not named as a menu",
    of: ({ block, isOnHome }) => isOnHome && (block.hints & (Hint.nav | Hint.content)) !== Hint.nav,
  },
  lone: { says: "leads to only one page", of: ({ block }) => block.targets.size < 2 },
  missing: {
    says: "leads only to pages that are missing",
    of: ({ block }) => [...block.targets].every(({ broken }) => broken !== undefined),
  },
  filters: {
    says: "only adds a query to an address, as a list's filters do",
    of: ({ block, page }) =>
      !page.address.includes("?") && linksIn(block.items).every(({ href }) => isFilter(href)),
  },
  pager: {
    says: "is the numbers of a list's pages",
    of: ({ block }) => block.items.every(({ label }) => /^\d{1,3}$/.test(label)),
  },
  namedOther: {
    says: "is named as breadcrumbs, posts, a footer or the like",
    of: named(Hint.breadcrumbs | Hint.noise | Hint.feed | Hint.footer | Hint.languages),
  },
});

/** Why a list that stands on `page` is a sidebar, if it is one. */
export function asSidebar(block: SiteBlock, page: Target, site: Site): Point[] | undefined {
  const isAlike = ({ hints }: SiteBlock): boolean =>
    !((hints ^ block.hints) & (Hint.header | Hint.footer));
  const witnesses = [...block.targets]
    .filter((target) => target.page && target !== page && target !== site.home)
    .slice(0, WITNESSES)
    .map((witness) => ({ page: witness, blocks: site.blocksOf(witness).filter(isAlike) }));
  return IS_SIDEBAR.approve({ block, page, isOnHome: page === site.home, witnesses });
}
