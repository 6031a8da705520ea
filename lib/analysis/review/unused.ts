import { entriesAbove, listOpen, type NavigationEntry } from "@/lib/navigation/entry";
import type { Decision } from "@/lib/plan/decisions";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { Fault } from "./finding";
import { gather } from "./gather";
import type { ReviewedSite } from "./site";
import { listSome } from "./words";

/** Hardly visited: under this share of all visits, and of those of its average neighbour. */
const UNUSED_SHARE = 0.001;
const UNUSED_AMONG_NEIGHBOURS = 0.02;
/** With fewer visits in all, chance alone leaves entries unvisited. */
const LEAST_TOTAL = 1_000;

/** What a report says of an entry and its pages. */
interface Use {
  entry: NavigationEntry;
  holder: NavigationEntry;
  /** At most so many. */
  visits: number;
}

export function unusedEntries(site: ReviewedSite): Fault[] {
  // A report may list only the busiest pages. One that it leaves out has no more than its quietest.
  let [total, quietest] = [0, Infinity];
  for (const { visits } of site.plan.pages) {
    total += visits ?? 0;
    quietest = Math.min(quietest, visits ?? Infinity);
  }
  if (total < LEAST_TOTAL) return [];
  // By each entry's index, with all that is beneath it.
  const sums = new Float64Array(site.all.length);
  for (const entry of site.all.toReversed()) {
    if (entry.kind === "page") sums[entry.index] += site.rowOf(entry)?.visits ?? quietest;
    if (entry.parent) sums[entry.parent.index] += sums[entry.index];
  }
  // Nothing is known of the visits that a link gets. Where a report gives zeros, a blank is no zero.
  const isKnown = (entry: NavigationEntry): boolean =>
    !site.isPartial(entry) &&
    (entry.kind === "page"
      ? quietest > 0 || site.rowOf(entry)?.visits !== undefined
      : entry.kind === "section" && entry.children.every(isKnown));

  const unused = new Map<NavigationEntry, Use>();
  for (const { holder, entries } of site.menus) {
    // Room is scarce only in the main menu and its dropdowns.
    if (holder.clicks > 1 + Number(holder.column)) continue;
    if ([...entriesAbove(holder), holder].some((above) => above.group || unused.has(above)))
      continue;
    const uses = entries
      .filter(isKnown)
      .map((entry) => ({ entry, holder, visits: sums[entry.index] }));
    const usual = uses.reduce((sum, { visits }) => sum + visits, 0) / uses.length;
    const least = Math.min(UNUSED_SHARE * total, UNUSED_AMONG_NEIGHBOURS * usual);
    for (const use of uses) {
      const { entry, visits } = use;
      if (visits < least && entry.path && site.rowOf(entry)?.limit === undefined)
        unused.set(entry, use);
    }
  }
  return gather([...unused.values()], {
    placeOf: ({ holder }) => holder,
    alone: (use) => unusedIn([use], total, site),
    together: (uses) => unusedIn(uses, total, site),
  });
}

/** One entry, or many of one menu. */
function unusedIn(uses: Use[], total: number, site: ReviewedSite): Fault {
  const [{ entry, holder }] = uses;
  const entries = uses.map((use) => use.entry);
  const isOne = uses.length === 1;
  const labels = listSome(entries.map((one) => site.quoted(one)));
  const place = holder.kind === "page" && holder.parent ? "list" : "footer";
  const paths = site.pathsOf(entries);
  return {
    kind: "unused",
    subject: isOne ? site.subjectOf(entry) : `in ${site.subjectOf(holder)}`,
    clicks: entry.clicks,
    sentence: `Hardly anyone visits ${labels}, in ${site.nameOfMenu(holder)}.`,
    evidence: describeVisits(uses, total, site),
    paths,
    remedy: {
      words:
        place === "list"
          ? `Take ${labels} out of the menu, and link to ${isOne ? "it" : "them"} from the page ${site.quoted(holder)}`
          : `Move ${labels} to the footer`,
      decisions: paths.map((path): Decision => ({ kind: "move", path, place })),
    },
  };
}

function describeVisits(uses: Use[], total: number, site: ReviewedSite): string {
  const pages = uses.flatMap(({ entry }) => listOpen(entry)).filter(({ kind }) => kind === "page");
  const visits = uses.reduce((sum, use) => sum + use.visits, 0);
  const isOne = pages.length === 1;
  const subject = isOne
    ? "It"
    : `${uses.length === 1 ? "Its" : "Their"} ${countOf(pages.length, "page")}`;
  const ofAll = `of the report's ${countOf(total, "visit")}`;
  if (visits === 0)
    return `${subject} had none ${ofAll}. Check that ${isOne ? "it is" : "they are"} not newer than the report.`;
  const isCounted = pages.every((page) => site.rowOf(page)?.visits !== undefined);
  return `${subject} had ${isCounted ? "" : "at most "}${formatNumber(visits)} ${ofAll}.`;
}
