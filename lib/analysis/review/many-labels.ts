import { sharesWord } from "@/lib/labels/alike";
import { isVague } from "@/lib/labels/context";
import { compact, fold, SHORT, STOP_WORDS, wordsOf } from "@/lib/labels/text";
import { isStep } from "@/lib/labels/unsought";
import {
  ABOUT_US,
  CAREERS,
  CONTACT,
  EMPTY_LABELS,
  HELP,
  PRICES,
  STARTS,
} from "@/lib/labels/vocabulary";
import { entriesAbove, targetOf, type NavigationEntry } from "@/lib/navigation/entry";
import { groupBy } from "@/lib/plan/group-by";
import { once } from "@/lib/plan/once";
import { pageKey, stemOf } from "@/lib/plan/urls";
import type { Fault, FindingRemedy } from "./finding";
import { renaming } from "./renaming";
import { isTeaser, type ReviewedSite } from "./site";
import { isCall, listSome } from "./words";

/** With fewer labels than this, those of a contact page are taken for invitations. */
const MANY_LABELS = 4;
/** A label with more words than this, or with a sentence's punctuation, is a slogan. */
const LONGEST_NAME = 4;
const PUNCTUATION = /[:,!?]|\.$/;
/** Visitors know each of these pages by all its usual names: "Contact" and "Get in touch". */
const USUAL_NAMES = [ABOUT_US, CAREERS, CONTACT, HELP, PRICES];

export function manyLabels(site: ReviewedSite): Fault[] {
  // A script may draw a different page for each query, where a crawl sees one.
  const queried = new Set(
    site.crawl.redirectedMenuLinks?.flatMap(({ address, label }) =>
      address.includes("?") ? label : [],
    ),
  );
  // Pages that wrongly name one canonical are one to a crawl, and several to a visitor.
  const canonicals = new Set(
    site.crawl.moved?.flatMap(({ from, to, hops }) =>
      hops === 0 && stemOf(from) !== stemOf(to) ? pageKey(to) : [],
    ),
  );
  const meantFor = namesakesIn(site);
  return entriesOfLinkedPages(site).flatMap(([key, entries]): Fault | [] => {
    if (canonicals.has(key)) return [];
    const all = entries.filter((entry) => isName(entry, site) && !queried.has(site.labelOf(entry)));
    // A crawl has an empty cart and is not signed in, so the steps of a form may all send it to one page.
    if (all.length < 2 || isStep(site.namingOf(all[0]))) return [];
    // "Overview", in the menu of the page that it leads to, is a convention.
    const twins = all.filter((entry) => !entriesAbove(entry).some((above) => all.includes(above)));
    const first = twins.find(({ kind }) => kind === "page") ?? twins[0];
    const names = all.filter((entry) => entry === first || entriesAbove(entry).includes(first));
    const others = twins.filter((entry) =>
      names.every((name) => !readsAsOne(entry, name, site) && !readsAsOne(name, entry, site)),
    );
    if (others.length === 0) return [];
    const distinct = oneForEachLabel([first, ...others], site);
    // Every invitation leads to the contact page, in its own words: "Enquire", "Partner with us".
    const isContact = all.some((entry) => hasName(site.labelOf(entry), CONTACT));
    if (isContact && distinct.length < MANY_LABELS) return [];
    if (distinct.length === 2 && (areCrossListed(first, others[0]) || coversBoth(distinct, site)))
      return [];
    const meant = distinct.length === 2 ? meantFor(others[0]) : undefined;
    return {
      kind: "many-labels",
      subject: key,
      clicks: Math.max(first.clicks, Math.min(...others.map(({ clicks }) => clicks))),
      ...(distinct.length === 2
        ? describePair(distinct, meant, site)
        : describeMany(oneForEachLabel([first, ...twins], site), site)),
      paths: site.pathsOf([first]),
      // Among more than two, it is not plain which label should win.
      remedy: twins.length === 2 && !meant ? unifying([first, others[0]], site) : undefined,
    };
  });
}

/** Finds the one other page of the menus that has a link's label. */
function namesakesIn(site: ReviewedSite): (link: NavigationEntry) => string | undefined {
  const byLabel = once(() =>
    groupBy(site.entries, (entry) => (entry.kind === "page" ? site.labelOf(entry) : undefined)),
  );
  return (link) => {
    const label = site.labelOf(link);
    if (link.kind !== "link" || isVague(label)) return undefined;
    const pages = byLabel().get(label);
    return pages?.length === 1 ? pages[0].path : undefined;
  };
}

/** The columns of one panel may sort the same pages in two ways, such as by sector and by need. */
function areCrossListed({ parent }: NavigationEntry, { parent: other }: NavigationEntry): boolean {
  return parent !== other && !!parent?.column && !!other?.column && parent.parent === other.parent;
}

/** A page on two topics may have an entry for each: "Bus" and "Train" for /bus-and-train/. */
function coversBoth(pair: NavigationEntry[], site: ReviewedSite): boolean {
  const name = site.namingOf(pair[0]).steps.at(-1) ?? "";
  return pair.every((entry) => sharesWord(site.labelOf(entry), name));
}

function oneForEachLabel(entries: NavigationEntry[], site: ReviewedSite): NavigationEntry[] {
  return Array.from(
    groupBy(entries, (entry) => compact(site.labelOf(entry))).values(),
    ([one]) => one,
  );
}

/** By key, the entries of each page that has more than one. Only a link can be a page's second. */
function entriesOfLinkedPages(site: ReviewedSite): [string, NavigationEntry[]][] {
  const keys = new Set(
    site.entries.flatMap((entry) => (entry.link?.startsWith("/") ? (site.keyOf(entry) ?? []) : [])),
  );
  // A link home is often the site's name.
  keys.delete(pageKey(site.plan.home) || "/");
  // A page whose parts have entries covers several topics, and each may lend it a name.
  for (const key of keys) {
    if (key.includes("#")) for (const part of [key, key.split("#")[0]]) keys.delete(part);
  }
  if (keys.size === 0) return [];
  return [...groupBy(site.entries, (entry) => site.keyOf(entry))].filter(([key]) => keys.has(key));
}

/**
 * A button, an advertisement or a call to action is meant to differ from a page's name. A vague label
 * has its own finding.
 */
function isName(entry: NavigationEntry, site: ReviewedSite): boolean {
  if (entry.place === "utility" || isTeaser(entry) || site.isDoubtful(entry)) return false;
  const label = site.labelOf(entry);
  const words = wordsOf(fold(label));
  // "Platform overview" takes its meaning from a heading over it, which a footer's entries lose.
  if (words.length > 1 && STARTS.has(words[words.length - 1])) return false;
  // A link under a whole sentence is an advertisement's button.
  if (entry.parent?.kind === "section" && site.labelOf(entry.parent).length > SHORT) return false;
  const isEmpty = EMPTY_LABELS.has(compact(label)) || words.every((word) => STOP_WORDS.has(word));
  const isSlogan = label.length > SHORT || words.length > LONGEST_NAME || PUNCTUATION.test(label);
  return !isEmpty && !isSlogan && !isCall(label);
}

/** A visitor reads an entry with the heading over it: "All work", under "Portfolio", is the portfolio. */
function readsAsOne(entry: NavigationEntry, other: NavigationEntry, site: ReviewedSite): boolean {
  const [label, otherLabel] = [site.labelOf(entry), site.labelOf(other)];
  const headings = entriesAbove(other).filter(
    (above) => above.parent && !above.group && !entriesAbove(entry).includes(above),
  );
  return (
    [otherLabel, ...headings.map((above) => site.labelOf(above))].some((text) =>
      sharesWord(label, text),
    ) ||
    abbreviates(label, otherLabel) ||
    USUAL_NAMES.some((names) => hasName(label, names) && hasName(otherLabel, names))
  );
}

function hasName(label: string, names: Set<string>): boolean {
  return [compact(label), ...wordsOf(fold(label))].some((word) => names.has(word));
}

/** Whether a word of a label is short for the other: "NC offices" and "North Carolina". */
function abbreviates(label: string, other: string): boolean {
  return wordsOf(label).some(
    (word) =>
      /^[A-Z]\w{0,3}[A-Z]$/.test(word) && new RegExp(`^${[...word].join(".*")}`, "i").test(other),
  );
}

type Words = Pick<Fault, "sentence" | "evidence">;

function describePair(
  [first, second]: NavigationEntry[],
  meant: string | undefined,
  site: ReviewedSite,
): Words {
  const [label, other] = [site.quoted(first), site.quoted(second)];
  const [menu, otherMenu] = [site.nameOfMenu(first.parent), site.nameOfMenu(second.parent)];
  const why = meant
    ? `${other} is also the label of ${meant}, so that link may be meant for it.`
    : "The labels share no word, so visitors may expect different pages.";
  return {
    sentence:
      first.parent === second.parent
        ? `${label} and ${other} in ${menu} lead to the same page.`
        : `One page is called ${label} in ${menu} and ${other} in ${otherMenu}.`,
    evidence: `Both lead to ${targetOf(first)}. ${why}`,
  };
}

/** Where each label stands is left to the evidence, so that the sentence stays short. */
function describeMany(entries: NavigationEntry[], site: ReviewedSite): Words {
  const labels = listSome(
    entries.map((entry) => site.quoted(entry)),
    "other labels",
  );
  const menus = listSome([...new Set(entries.map(({ parent }) => site.nameOfMenu(parent)))]);
  return {
    sentence: `${labels} all lead to the same page.`,
    evidence: `They lead to ${targetOf(entries[0])}, from ${menus}. Visitors expect a page, or a part of one, for each label.`,
  };
}

/** The label that agrees with the page's own name or its address wins. If both do, or neither, a planner must choose. */
function unifying(pair: NavigationEntry[], site: ReviewedSite): FindingRemedy | undefined {
  const name = `${site.plainNameOf(pair[0]) ?? ""} ${site.namingOf(pair[0]).steps.at(-1)}`;
  const [winner, ...rivals] = pair.filter((entry) => sharesWord(site.labelOf(entry), name));
  const loser = pair.find((entry) => entry !== winner);
  // The main menu's words are chosen with the most care.
  if (!winner || rivals.length > 0 || !loser?.parent?.parent) return undefined;
  const remedy = renaming([[loser, site.labelOf(winner)]], site);
  return remedy && { ...remedy, words: `${remedy.words}, if its link is right` };
}
