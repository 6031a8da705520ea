import { countOf, formatNumber } from "@/lib/plan/words";
import type { LearnedSite } from "./learn/learner";
import type { Outcomes } from "./learn/outcomes";

/** What a crawl found besides the plan. A crawl gives all the `Outcomes`, but a stored report may lack them. */
export interface CrawlReport extends Omit<LearnedSite, "plan" | keyof Outcomes>, Partial<Outcomes> {
  /** How many pages were read. */
  pages: number;
  /** Why the crawl ended while addresses were `waiting`. */
  stopped?: "pages" | "time" | "cancelled";
  waiting: number;
  /** How many addresses robots.txt forbade, and how many looked like calendars or filters without end. */
  forbidden: number;
  passedOver: number;
}

/** A sentence, and the cases that it counts. */
export interface CrawlNote {
  text: string;
  cases: string[];
}

/** The reason that an address is unknown, if it was never asked for. */
export const FORBIDDEN = "robots.txt forbids it.";

const WHY_STOPPED = {
  pages: "reached its page limit",
  time: "reached its time limit",
  cancelled: "was stopped",
};

/** A report in words. `howToRender` says how to crawl again with the site's scripts. */
export function describeCrawl(report: CrawlReport, howToRender: string): CrawlNote[] {
  const {
    pages,
    origins,
    stopped,
    waiting,
    forbidden,
    passedOver,
    orphans,
    brokenMenuLinks,
    needsRendering,
  } = report;
  const failed = (report.unknown ?? []).filter(({ reason }) => reason !== FORBIDDEN);
  const all = Object.entries(origins);
  const counts = (["main menu", "sidebar", "utility strip", "footer"] as const).flatMap(
    (source) => {
      const count = all.filter(([, origin]) => origin.source === source).length;
      return count > 0
        ? `${formatNumber(count)} in ${source === "sidebar" ? "sidebars" : `the ${source}`}`
        : [];
    },
  );
  const doubts = [...new Set(all.flatMap(([, { unsure }]) => unsure ?? []))];
  const hasMain = all.some(([, { source }]) => source === "main menu");

  const notes: [boolean, string, string[]?][] = [
    [
      true,
      `Read ${countOf(pages, "page")}.${counts.length > 0 ? ` Menu entries: ${counts.join(", ")}.` : ""}`,
    ],
    [needsRendering, `No main menu is in the pages' HTML, so scripts may draw it. ${howToRender}`],
    [
      !hasMain && !needsRendering,
      "No main menu was found. Each page is listed on a page that links to it.",
    ],
    [
      stopped !== undefined,
      `The crawl ${stopped && WHY_STOPPED[stopped]} with ${countOf(waiting, "address", "addresses")} to go. The menus' own pages were read first.`,
    ],
    ...doubts.map((doubt): [boolean, string, string[]] => [
      true,
      `Check these entries. ${doubt}`,
      all.flatMap(([path, { unsure }]) => (unsure === doubt ? path : [])),
    ]),
    [
      brokenMenuLinks.length > 0,
      `${countOf(brokenMenuLinks.length, "broken link")} in the menus.`,
      brokenMenuLinks.map(({ label, address, reason }) => `${label} (${address}): ${reason}`),
    ],
    [
      failed.length > 0,
      `${countOf(failed.length, "address", "addresses")} could not be read, and may still be there.`,
      failed.map(({ path, reason }) => `${path}: ${reason}`),
    ],
    [
      orphans.length > 0,
      `${countOf(orphans.length, "orphan")}: no page that was read links to ${orphans.length === 1 ? "it" : "them"}.`,
      orphans,
    ],
    [forbidden > 0, `robots.txt forbade ${countOf(forbidden, "address", "addresses")}.`],
    [
      passedOver > 0,
      `Passed over ${countOf(passedOver, "address", "addresses")} of calendars and filters.`,
    ],
  ];
  return notes.flatMap(([applies, text, cases = []]) => (applies ? { text, cases } : []));
}
