import { saysNoMore } from "@/lib/labels/alike";
import { CONTACT, EMPTY_LABELS, PRICES, SEARCH, SIGN_IN } from "@/lib/labels/vocabulary";
import { readLanguageCode } from "@/lib/language/codes";
import { holderOf, menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import { capitalise, compact, LONG, SHORT } from "@/lib/labels/text";
import { countOf } from "@/lib/plan/words";
import type { Fault, FindingRemedy } from "./finding";
import type { Menu, ReviewedSite } from "./site";
import { isCall } from "./words";

/** About twice what is usual, so that only a menu that is far too long is named. */
const LONGEST_MAIN_MENU = 12;
const LONGEST_MENU = 16;
/** A visitor who knows a name finds it in an alphabetical list without reading the others. */
const LONGEST_ALPHABETICAL = 24;
/** A sidebar is an outline, which stays in sight and is scrolled. */
const LONGEST_SIDEBAR = 24;
/** Further down, a page with one page beneath it is taken to be in a sidebar. */
const DEEPEST_DROPDOWN = 2;

export function longMenus(site: ReviewedSite): Fault[] {
  return site.menus.flatMap(({ holder, entries }): Fault | [] => {
    // A footer may show all that the site has, under headings that a crawl does not keep.
    if (holder.group === "footer") return [];
    const most = holder.parent ? LONGEST_MENU : LONGEST_MAIN_MENU;
    if (entries.length <= most || site.isDoubtful(entries[0])) return [];
    if (entries.length <= LONGEST_SIDEBAR && site.isSidebar(holder)) return [];
    if (holder.parent && (isInRuns(entries, site) || hasLostGroups(entries, site))) return [];
    if (!holder.parent && !isOneLongBar(entries, site)) return [];
    const isShort = holder.parent && entries.length <= LONGEST_ALPHABETICAL;
    if (isShort && isAlphabetical(entries.map((entry) => site.labelOf(entry)))) return [];
    const [first, last] = [entries[0], entries[entries.length - 1]].map((entry) =>
      site.quoted(entry),
    );
    return {
      kind: "long-menu",
      subject: site.subjectOf(holder),
      clicks: holder.clicks + 1,
      sentence: `${capitalise(site.nameOfMenu(holder))} has ${countOf(entries.length, "entry", "entries")}, which is too many to scan.`,
      evidence: `They run from ${first} to ${last}. A few groups with clear names are quicker to read.`,
      paths: site.pathsOf([holder]),
    };
  });
}

/** Nobody reads the link home, and a crawl may have joined bars that a visitor sees apart. */
function isOneLongBar(entries: NavigationEntry[], site: ReviewedSite): boolean {
  const home = site.keyOf(site.home);
  const bars = site.crawl.lists?.filter(({ role }) => role === "main").length ?? 1;
  return (
    entries.filter((entry) => site.keyOf(entry) !== home).length >
    Math.max(1, bars) * LONGEST_MAIN_MENU
  );
}

/**
 * Whether several entries are each followed by a page from beneath their own address. Such a menu has
 * groups already, which only its styles show.
 */
function isInRuns(entries: NavigationEntry[], site: ReviewedSite): boolean {
  let [runs, last] = [0, ""];
  for (const entry of entries) {
    const key = site.keyOf(entry) ?? "";
    if (last && key[last.length] === "/" && key.startsWith(last) && ++runs > 1) return true;
    last = key;
  }
  return false;
}

/**
 * Whether a crawl seems to have missed the titles of a panel's tabs or columns: it found some and not
 * others, or labels come again and again.
 */
function hasLostGroups(entries: NavigationEntry[], site: ReviewedSite): boolean {
  if (!site.crawl.origins) return false;
  if (entries.some(({ column }) => column)) return true;
  return entries.length - new Set(entries.map((entry) => site.labelOf(entry))).size > 1;
}

/** By their first letters, of which there are many. One may stand out of turn, as an overview does. */
function isAlphabetical(labels: string[]): boolean {
  const initials = labels.map((label) => compact(label).charAt(0));
  const outOfTurn = initials.filter((initial, index) => initial < (initials[index - 1] ?? ""));
  return outOfTurn.length <= 1 && 3 * new Set(initials).size >= labels.length;
}

export function loneEntries(site: ReviewedSite): Fault[] {
  return site.menus.flatMap((menu): Fault | [] => {
    const { holder, entries } = menu;
    if (entries.length > 1 || !isDropdown(holder, entries[0], site)) return [];
    // A chain of such menus is one fault.
    const { parent } = holder;
    if (parent?.parent && !parent.group && menuOf(parent).length === 1) return [];
    if (showsMore(holder, entries[0], site) || isOneOfGroups(holder)) return [];
    return {
      kind: "lone-entry",
      subject: site.subjectOf(holder),
      clicks: holder.clicks + 1,
      sentence: `${capitalise(site.nameOfMenu(holder))} has only one entry, ${site.quoted(entries[0])}.`,
      evidence: whyLone(menu, site),
      paths: site.pathsOf([holder, entries[0]]),
      remedy: remedyForLone(menu, site),
    };
  });
}

/** In a sidebar, a page may well have one page, or one chapter, beneath it. A column costs no click. */
function isDropdown(holder: NavigationEntry, entry: NavigationEntry, site: ReviewedSite): boolean {
  if (
    !holder.parent ||
    holder.group ||
    holder.column ||
    site.isInSidebar(entry) ||
    site.isDoubtful(entry)
  )
    return false;
  if (holder.kind !== "page") return isMenu(holder, entry, site);
  // An inventory gives every level of a site, and does not say how many of them open as menus.
  const deepest = site.rowOf(entry)?.menuText === undefined ? 1 : DEEPEST_DROPDOWN;
  return holder.clicks <= deepest && menuOf(entry).length < 2 && site.labelOf(entry).length <= LONG;
}

/** Whether a visitor sees more there than its one entry: a column's entries, say, or featured pages. */
function showsMore(holder: NavigationEntry, entry: NavigationEntry, site: ReviewedSite): boolean {
  const isFeatured = (page: NavigationEntry): boolean =>
    site.rowOf(page)?.menuText !== undefined && !site.isInSidebar(page);
  return entry.column || site.isPartial(holder) || menuOf(holder, "list").some(isFeatured);
}

/**
 * A heading over one link need not be a menu. Signing in, searching and choosing a language open a
 * form or a switch, whatever link stands by them, and a panel may feature a headline or a call to action.
 */
function isMenu(heading: NavigationEntry, entry: NavigationEntry, site: ReviewedSite): boolean {
  const [name, link] = [compact(site.labelOf(heading)), site.labelOf(entry)];
  // Within a panel, one entry may have words beside its link: an invitation, or its name in full.
  const panel = heading.parent?.parent && !heading.parent.group ? heading.parent : undefined;
  if (panel && [panel, heading].some((above) => saysNoMore(link, site.labelOf(above))))
    return false;
  // A list may number its entries, and a button may stand before another.
  if (!/\p{L}/u.test(name) || isCall(site.labelOf(heading))) return false;
  const isControl =
    SIGN_IN.has(name) || SEARCH.has(name) || (name.length === 2 && readLanguageCode(name));
  return !isControl && !isCall(link) && link.length <= SHORT && !EMPTY_LABELS.has(compact(link));
}

/** Where a dropdown sorts its entries under headings, by country say, one may fairly have a single entry. */
function isOneOfGroups(holder: NavigationEntry): boolean {
  const { parent } = holder;
  if (!parent?.parent || parent.group || holder.kind !== "section") return false;
  const others = menuOf(parent).filter((other) => other !== holder);
  return (
    others.length > 0 &&
    2 * others.filter((other) => menuOf(other).length > 0).length >= others.length
  );
}

function whyLone({ holder, entries: [entry] }: Menu, site: ReviewedSite): string {
  if (repeatsHolder(entry, site)) return `Both lead to ${holder.path}, so the menu adds nothing.`;
  return holder.place === "footer"
    ? "A heading over one entry groups nothing."
    : "Visitors open a menu, and find nothing to choose between.";
}

function repeatsHolder(entry: NavigationEntry, site: ReviewedSite): boolean {
  const { kind, parent } = entry;
  return kind === "link" && !!parent && site.keyOf(entry) === site.keyOf(parent);
}

function remedyForLone(
  { holder, entries: [entry] }: Menu,
  site: ReviewedSite,
): FindingRemedy | undefined {
  const { path } = entry;
  if (path === undefined) return undefined;
  if (repeatsHolder(entry, site)) {
    return {
      words: `Take ${site.quoted(entry)} out of the menus`,
      decisions: [{ kind: "move", path, place: "none" }],
    };
  }
  if (menuOf(entry).length > 0) return flattening(holder, entry, site);
  const to = holderOf(holder)?.path;
  if (holder.kind === "section") {
    // The heading's words are those that visitors know, and were chosen for its place.
    const label = site.labelOf(holder);
    if (promisesAnother(label, site.labelOf(entry))) return undefined;
    return {
      words: `Let ${site.quoted(holder)} lead straight to ${site.quoted(entry)}, and drop the menu`,
      decisions: [{ kind: "move", path, to, place: holder.place, before: holder.path, label }],
    };
  }
  if (holder.kind !== "page") return undefined;
  // The main menu has no place to spare, so there the page links to the entry in its text.
  if (holder.clicks <= 1 || holder.place !== "menu") {
    return {
      words: `Link to ${site.quoted(entry)} from the page ${site.quoted(holder)}, and drop the menu`,
      decisions: [{ kind: "move", path, place: "list" }],
    };
  }
  const neighbours = menuOf(holder.parent ?? site.home);
  return {
    words: `Move ${site.quoted(entry)} up, to stand after ${site.quoted(holder)}`,
    decisions: [
      { kind: "move", path, to, before: neighbours[neighbours.indexOf(holder) + 1]?.path },
    ],
  };
}

/** "Contact" or "Prices" promises one page, and cannot stand for whatever else its menu holds. */
function promisesAnother(heading: string, entry: string): boolean {
  return [CONTACT, PRICES].some(
    (names) => names.has(compact(heading)) && !names.has(compact(entry)),
  );
}

/** The menu keeps the name that visitors know, and shows what its one entry hid. Headings in between go. */
function flattening(
  holder: NavigationEntry,
  entry: NavigationEntry,
  site: ReviewedSite,
): FindingRemedy | undefined {
  const chain = [entry];
  while (menuOf(chain[chain.length - 1]).length === 1)
    chain.push(menuOf(chain[chain.length - 1])[0]);
  const raised = [
    ...chain.filter(({ kind }) => kind !== "section"),
    ...menuOf(chain[chain.length - 1]),
  ];
  const to = holder.path;
  if (to === undefined || raised.length > LONGEST_MENU) return undefined;
  return {
    words: `Show what is under ${site.quoted(entry)} directly in ${site.nameOfMenu(holder)}`,
    decisions: raised.flatMap(({ path }) => (path ? { kind: "move" as const, path, to } : [])),
  };
}
