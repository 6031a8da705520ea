import { sharesWord } from "@/lib/labels/alike";
import { compact, fold, SHORT, STOP_WORDS, wordsOf } from "@/lib/labels/text";
import { EMPTY_LABELS } from "@/lib/labels/vocabulary";
import { entriesAbove, menuOf, targetOf, type NavigationEntry } from "@/lib/navigation/entry";
import { groupBy } from "@/lib/plan/group-by";
import { folderAbove, isWebAddress, pageKey } from "@/lib/plan/urls";
import { countOf } from "@/lib/plan/words";
import type { Fault, FindingRemedy } from "./finding";
import type { ReviewedSite } from "./site";
import { isCall, listSome, quote } from "./words";

/** A footer with more entries than this is taken to stand in columns. */
const FOOTER_WITHOUT_COLUMNS = 12;
/** So many labels for one page are counted, and not all listed. */
const MANY_LABELS = 4;

export function sameLabels(site: ReviewedSite): Fault[] {
  // Where the site's words are not known, a label is made from the title, and namesakes are told apart.
  const wordsOf = (entry: NavigationEntry): string =>
    site.rowOf(entry)?.menuText ?? site.rowOf(entry)?.title ?? entry.label;
  // A broken link beside a sound one is one fault, and has its own finding.
  const broken = new Set(site.crawl.brokenMenuLinks?.map(({ address }) => address));
  const keyOf = (entry: NavigationEntry): string | undefined =>
    broken.has(entry.link ?? "") || isButton(entry, site) ? undefined : fold(wordsOf(entry).trim());
  return site.menus.flatMap(({ holder, entries }) =>
    repeatsBy(entries, keyOf).flatMap((alike): Fault | [] => {
      if (new Set(alike.map((entry) => site.keyOf(entry) ?? entry.id)).size < 2) return [];
      // A crawl keeps no headings of a large footer, where "Consulting" may be a service and a sector.
      const folders = new Set(alike.map((entry) => folderAbove(targetOf(entry) ?? "")));
      const isInColumns = holder.group === "footer" && entries.length > FOOTER_WITHOUT_COLUMNS;
      if (isInColumns && folders.size === alike.length) return [];
      const label = wordsOf(alike[0]).trim();
      const targets = alike.map((entry) => targetOf(entry) ?? "a sub-menu");
      return {
        kind: "same-label",
        subject: `${site.subjectOf(holder)} ${compact(label)}`,
        clicks: alike[0].clicks,
        sentence: `${countOf(alike.length, "entry", "entries")} of ${site.nameOfMenu(holder)} read ${quote(label)}, but lead to different places.`,
        evidence: `They lead to ${listSome(targets)}, so a visitor has to guess.`,
        paths: site.pathsOf(alike),
        remedy: renaming(
          alike.map((entry) => [entry, site.ownNameOf(entry)]),
          site,
        ),
      };
    }),
  );
}

export function manyLabels(site: ReviewedSite): Fault[] {
  const home = pageKey(site.plan.home) || "/";
  return repeatsBy(site.entries, (entry) => site.keyOf(entry)).flatMap((links): Fault | [] => {
    const key = site.keyOf(links[0]) ?? "";
    // A link home is often the site's name.
    if (key === home || isWebAddress(key)) return [];
    const all = links.filter((entry) => isName(site.labelOf(entry)) && !isTeaser(entry));
    if (all.length < 2) return [];
    // "Overview", in the menu of the page that it leads to, is a convention.
    const twins = all.filter((entry) => !entriesAbove(entry).some((above) => all.includes(above)));
    const first = twins.find(({ kind }) => kind === "page") ?? twins[0];
    const names = all.filter((entry) => entry === first || entriesAbove(entry).includes(first));
    const others = twins.filter((entry) =>
      names.every((name) => !readsAsOne(entry, name, site) && !readsAsOne(name, entry, site)),
    );
    if (others.length === 0) return [];
    return {
      kind: "many-labels",
      subject: key,
      clicks: Math.max(first.clicks, Math.min(...others.map(({ clicks }) => clicks))),
      sentence: describeLabels([first, ...others], site),
      evidence: `Each leads to ${targetOf(first)}. The labels share no word, so visitors expect different pages.`,
      paths: site.pathsOf([first]),
      // Among more than two, it is not plain which label should win.
      remedy: twins.length === 2 ? unifying([first, others[0]], site) : undefined,
    };
  });
}

/** An advertisement or a call to action is meant to differ from a page's name. A vague label has its own finding. */
function isName(label: string): boolean {
  const isEmpty =
    EMPTY_LABELS.has(compact(label)) || wordsOf(fold(label)).every((word) => STOP_WORDS.has(word));
  return label.length <= SHORT && !isEmpty && !isCall(label);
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
    ) || abbreviates(label, otherLabel)
  );
}

/** Whether a word of a label is short for the other: "NC offices" and "North Carolina". */
function abbreviates(label: string, other: string): boolean {
  return wordsOf(label).some(
    (word) => /^[A-Z]{2,4}$/.test(word) && new RegExp(`^${[...word].join(".*")}`, "i").test(other),
  );
}

/** Names each label once, menu by menu. */
function describeLabels(entries: NavigationEntry[], site: ReviewedSite): string {
  const distinct = Array.from(
    groupBy(entries, (entry) => compact(site.labelOf(entry))).values(),
    ([one]) => one,
  );
  const places = [...groupBy(distinct, ({ parent }) => parent?.id).values()].map((together) => {
    const labels = listSome(together.slice(0, MANY_LABELS - 1).map((entry) => site.quoted(entry)));
    return `${labels} in ${site.nameOfMenu(together[0].parent)}`;
  });
  if (distinct.length >= MANY_LABELS)
    return `One page has ${distinct.length} labels, such as ${places[0]}.`;
  const hasTwoLists = places.length === 2 && distinct.length > 2;
  return `One page is called ${hasTwoLists ? places.join(", and ") : listSome(places)}.`;
}

/** The label that agrees with the page's own name wins. If both do, or neither, a planner must choose. */
function unifying(pair: NavigationEntry[], site: ReviewedSite): FindingRemedy | undefined {
  const name = site.plainNameOf(pair[0]) ?? "";
  const [winner, ...rivals] = pair.filter((entry) => sharesWord(site.labelOf(entry), name));
  if (!winner || rivals.length > 0) return undefined;
  return renaming([[pair[1 - pair.indexOf(winner)], site.labelOf(winner)]], site);
}

/** A link that stands loose beside a panel's columns advertises a page, in words of its own. */
function isTeaser({ kind, parent }: NavigationEntry): boolean {
  return kind === "link" && !!parent?.children.some(({ column }) => column);
}

/** "Learn more" may be a button, under a text that explains it, which a crawl took for an entry. */
function isButton(entry: NavigationEntry, site: ReviewedSite): boolean {
  const isDoubtful = !!site.crawl.origins?.[entry.path ?? ""]?.unsure;
  if (!isDoubtful && entry.place !== "utility" && !isTeaser(entry)) return false;
  const label = site.labelOf(entry);
  return EMPTY_LABELS.has(compact(label)) && wordsOf(label).length > 1;
}

export function vagueLabels(site: ReviewedSite): Fault[] {
  return site.entries
    .filter((entry) => EMPTY_LABELS.has(compact(site.labelOf(entry))) && !isButton(entry, site))
    .map((entry): Fault => {
      const held = menuOf(entry).map((child) => site.quoted(child));
      const own = held.length === 0 ? site.plainNameOf(entry) : undefined;
      const name = own && !EMPTY_LABELS.has(compact(own)) ? own : undefined;
      return {
        kind: "vague-label",
        subject: site.subjectOf(entry),
        clicks: entry.clicks,
        sentence: `${site.quoted(entry)} in ${site.nameOfMenu(entry.parent)} says nothing of what is behind it.`,
        evidence:
          held.length > 0
            ? `It holds ${listSome(held)}.`
            : `It leads to ${name ? `the page ${quote(name)}` : targetOf(entry)}.`,
        paths: site.pathsOf([entry]),
        remedy: renaming([[entry, name]], site),
      };
    });
}

/** The sets of two or more entries that have one key. */
function repeatsBy(
  entries: NavigationEntry[],
  keyOf: (entry: NavigationEntry) => string | undefined,
): NavigationEntry[][] {
  return [...groupBy(entries, (entry) => keyOf(entry) || undefined).values()].filter(
    ({ length }) => length > 1,
  );
}

/** Gives entries new labels, where those are short, say something and differ from what they have. */
function renaming(
  offers: [NavigationEntry, string | undefined][],
  site: ReviewedSite,
): FindingRemedy | undefined {
  const edits = offers.flatMap(([entry, label]) => {
    const { path, parent } = entry;
    if (!path || !label || label.length > SHORT || EMPTY_LABELS.has(compact(label))) return [];
    const isTaken = parent?.children.some((other) => fold(site.labelOf(other)) === fold(label));
    return isTaken ? [] : { path, label, from: site.quoted(entry) };
  });
  if (edits.length === 0) return undefined;
  if (new Set(edits.map(({ label }) => label)).size < edits.length) return undefined;
  const changes = new Set(edits.map(({ from, label }) => `${from} to ${quote(label)}`));
  return {
    words: `Rename ${listSome([...changes])}`,
    edits: edits.map(({ path, label }) => ({ path, label })),
  };
}
