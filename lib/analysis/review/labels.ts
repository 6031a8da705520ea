import { compact, fold, wordsOf } from "@/lib/labels/text";
import { EMPTY_LABELS } from "@/lib/labels/vocabulary";
import { menuOf, targetOf, type NavigationEntry } from "@/lib/navigation/entry";
import { groupBy } from "@/lib/plan/group-by";
import { folderAbove, isWebAddress } from "@/lib/plan/urls";
import { countOf, quote } from "@/lib/plan/words";
import type { Fault } from "./finding";
import { renaming } from "./renaming";
import { isBesideColumns, type ReviewedSite } from "./site";
import { isCall, listSome } from "./words";

/** A footer with more entries than this is taken to stand in columns. */
const FOOTER_WITHOUT_COLUMNS = 12;

export function sameLabels(site: ReviewedSite): Fault[] {
  // Where the site's words are not known, a label is made from the title, and namesakes are told apart.
  const wordsOf = (entry: NavigationEntry): string =>
    site.rowOf(entry)?.menuText ?? site.rowOf(entry)?.title ?? entry.label;
  // A broken link beside a sound one is one fault, and has its own finding.
  const broken = new Set(site.crawl.brokenMenuLinks?.map(({ address }) => address));
  const isSound = (entry: NavigationEntry): boolean =>
    !broken.has(entry.link ?? "") && !isButton(entry, site);
  return site.menus.flatMap(({ holder, entries }) =>
    repeatsAmong(entries, (entry) => fold(wordsOf(entry).trim())).flatMap(
      (namesakes): Fault | [] => {
        const alike = namesakes.filter(isSound);
        if (
          alike.length < 2 ||
          new Set(alike.map((entry) => site.keyOf(entry) ?? entry.id)).size < 2
        )
          return [];
        // A crawl keeps no headings of a large footer, where "Consulting" may be a service and a sector.
        const folders = new Set(alike.map((entry) => folderAbove(targetOf(entry) ?? "")));
        const isInColumns = holder.group === "footer" && entries.length > FOOTER_WITHOUT_COLUMNS;
        if (isInColumns && folders.size === alike.length) return [];
        if (isMisread(alike, site)) return [];
        const label = wordsOf(alike[0]).trim();
        const targets = alike.map((entry) => describeTarget(entry, site));
        const remedy = renaming(
          alike.map((entry) => [entry, site.ownNameOf(entry)]),
          site,
        );
        return {
          kind: "same-label",
          subject: `${site.subjectOf(holder)} ${compact(label)}`,
          clicks: alike[0].clicks,
          sentence: `${countOf(alike.length, "entry", "entries")} of ${site.nameOfMenu(holder)} read ${quote(label)}, but lead to different places.`,
          evidence: `They lead to ${listSome(targets)}, so a visitor has to guess.`,
          paths: site.pathsOf(alike),
          // One may keep its label.
          remedy: (remedy?.edits?.length ?? 0) >= alike.length - 1 ? remedy : undefined,
        };
      },
    ),
  );
}

/** The groups of entries that have one key. Most menus have none, which is seen without making any. */
function repeatsAmong(
  entries: NavigationEntry[],
  keyOf: (entry: NavigationEntry) => string,
): NavigationEntry[][] {
  if (entries.length < 2 || new Set(entries.map(keyOf)).size === entries.length) return [];
  return [...groupBy(entries, keyOf).values()].filter(({ length }) => length > 1);
}

/** Another site's query may be long, and says nothing to a reader. */
function describeTarget(entry: NavigationEntry, site: ReviewedSite): string {
  const target = targetOf(entry);
  if (target === undefined)
    return `a menu that starts with ${site.quoted(menuOf(entry)[0] ?? entry)}`;
  return isWebAddress(target) ? target.replace(/\?.{30,}/, "?…") : target;
}

/**
 * Whether a crawl made namesakes of what a visitor does not see side by side: a heading and its copy
 * for phones, or the button that follows each of several products.
 */
function isMisread(alike: NavigationEntry[], site: ReviewedSite): boolean {
  if (!site.crawl.origins) return false;
  if (alike.some(({ kind }) => kind === "section")) return true;
  const isSpaced = alike.every(
    ({ position }, index) => index === 0 || position > alike[index - 1].position + 1,
  );
  return (isSpaced && alike.length > 2) || isCall(site.labelOf(alike[0]));
}

/** "Learn more" may be a button, under a text that explains it, which a crawl took for an entry. */
function isButton(entry: NavigationEntry, site: ReviewedSite): boolean {
  const label = site.labelOf(entry);
  if (!EMPTY_LABELS.has(compact(label)) || wordsOf(label).length < 2 || menuOf(entry).length > 0)
    return false;
  const isUnderText =
    !!site.crawl.origins &&
    (entry.place === "footer" || (entry.kind === "link" && entry.clicks > 1));
  return (
    isUnderText || site.isDoubtful(entry) || entry.place === "utility" || isBesideColumns(entry)
  );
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
