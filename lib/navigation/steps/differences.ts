import type { Page, Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import { holderOf, menuOf, type NavigationEntry } from "../entry";
import type { Navigation } from "../navigation";
import { EntryMap } from "./entry-map";
import { EntryMatch, isInMenu } from "./match-entries";
import { matchPages, type PageMatch, type Redirects } from "./match-pages";

/** What can differ of one entry. */
export type Aspect = "place" | "label" | "target" | "column";

export interface EntryDifference {
  kind: "entry";
  from: NavigationEntry | undefined;
  to: NavigationEntry | undefined;
  aspects: readonly Aspect[];
  /** "arrives" and "leaves" are as a visitor sees it: the entry may have a twin outside the menus. */
  fate: "arrives" | "stays" | "leaves";
}

/** The entries that stay in one menu stand in another order. `from` and `to` hold that menu. */
export interface OrderDifference {
  kind: "order";
  from: NavigationEntry;
  to: NavigationEntry;
  place: Place;
  entries: NavigationEntry[];
}

/** A page is new, has gone, or has another address. */
export interface PageDifference {
  kind: "page";
  from: Page | undefined;
  to: Page | undefined;
  /** The page that takes over one that has gone. */
  heir?: Page;
}

export type Difference = EntryDifference | OrderDifference | PageDifference;

export interface Differences {
  from: Navigation;
  to: Navigation;
  match: EntryMatch;
  pages: PageMatch;
  /** By the entry on either side. */
  entries: EntryMap<EntryDifference>;
  /** By the later holder. */
  orders: Map<NavigationEntry, OrderDifference[]>;
}

// Nearly every entry has one of these, so they are shared.
const NO_ASPECTS: readonly Aspect[] = [];
const ONLY_PLACE: readonly Aspect[] = ["place"];

export const MENU_PLACES = ["menu", "utility", "footer"] as const;

/** All that a visitor would find different, in no order. */
export function differencesOf(from: Navigation, to: Navigation, redirects: Redirects): Differences {
  const pages = matchPages(from.plan, to.plan, redirects);
  const match = new EntryMatch(from, to, pages);
  const isPlaced = placedBy(to.plan);
  const entries = new EntryMap<EntryDifference>(match.sides);
  function note(
    from: NavigationEntry | undefined,
    to: NavigationEntry | undefined,
    fate: EntryDifference["fate"],
    aspects = ONLY_PLACE,
  ): void {
    const difference: EntryDifference = { kind: "entry", from, to, aspects, fate };
    if (from) entries.set(from, difference);
    if (to) entries.set(to, difference);
  }

  for (const is of match.after) {
    const was = match.twinOf(is);
    const wasSeen = was !== undefined && isInMenu(was);
    const isThere = was?.place === is.place && match.twinOf(holderOf(was)) === holderOf(is);

    if (isInMenu(is) && wasSeen) {
      let aspects = isThere ? NO_ASPECTS : ONLY_PLACE;
      if (was.label !== is.label) aspects = [...aspects, "label"];
      if (!match.leadAlike(was, is)) aspects = [...aspects, "target"];
      if (was.column !== is.column) aspects = [...aspects, "column"];
      if (aspects.length > 0) note(was, is, "stays", aspects);
    } else if (isInMenu(is) || (is.place === "list" && !isThere && isPlaced(is))) {
      const isMoved = wasSeen || (was?.place === "list" && is.place === "list");
      note(was, is, isMoved ? "stays" : "arrives");
    } else if (wasSeen || (was?.place === "list" && is.place === "none" && isPlaced(is))) {
      note(was, is, "leaves");
    }
  }
  for (const was of match.before) {
    if (isInMenu(was) && !match.twinOf(was)) note(was, undefined, "leaves");
  }

  const orders = new Map<NavigationEntry, OrderDifference[]>();
  for (const holder of [to.home, ...match.after]) {
    const twin = holder.children.length > 0 && match.twinOf(holder);
    if (!twin) continue;
    const found = MENU_PLACES.flatMap((place): OrderDifference | [] => {
      const staying = menuOf(holder, place).filter(
        (is) => !entries.get(is)?.aspects.includes("place"),
      );
      const positions = staying.map((is) => match.twinOf(is)?.position ?? 0);
      return positions.every((position, index) => index === 0 || positions[index - 1] < position)
        ? []
        : { kind: "order", from: twin, to: holder, place, entries: staying };
    });
    if (found.length > 0) orders.set(holder, found);
  }
  return { from, to, match, pages, entries, orders };
}

/** Which page's text links to a listed page is a guess, unless a planner put it there. */
function placedBy({ pages, decisions = [], today }: Plan): (entry: NavigationEntry) => boolean {
  const keys = new Set(decisions.flatMap((one) => (one.kind === "move" ? pageKey(one.path) : [])));
  const placeToday = new Map(today?.pages.map(({ path, place }) => [path, place]));
  for (const { path, place, planned, formerParent } of pages) {
    const hasNewPlace = placeToday.has(path) && placeToday.get(path) !== place;
    if (planned || formerParent !== undefined || hasNewPlace) keys.add(pageKey(path));
  }
  return ({ path }) => keys.size > 0 && path !== undefined && keys.has(pageKey(path));
}

/** The entry has changed its place, and nothing else. */
export function onlyMoves({ aspects }: EntryDifference): boolean {
  return aspects.length === 1 && aspects[0] === "place";
}
