import { countOf, formatNumber } from "@/lib/plan/words";
import type { LearnedSite } from "./learn/learner";
import type { Outcomes } from "./learn/outcomes";

type Later = keyof Outcomes | "lists" | "sidebars" | "missingLists";

/** What a crawl found besides the plan. A stored report may lack any field that is optional. */
export interface CrawlReport
  extends Omit<LearnedSite, "plan" | Later>, Partial<Pick<LearnedSite, Later>> {
  /** How many pages were read. */
  pages: number;
  /** Why the crawl ended while addresses were `waiting`. */
  stopped?: "pages" | "time" | "cancelled";
  waiting: number;
  /** How many addresses robots.txt forbade, and how many looked like calendars or filters without end. */
  forbidden: number;
  passedOver: number;
  /** Set if a folder was read, and no server. */
  isFolder?: boolean;
  /** By path, the status of each address that redirects or is gone. A folder has none. */
  statuses?: Record<string, number>;
  /** Set if the address given was not the site's root. The crawl kept beneath `folder`. */
  startedAt?: { home: string; folder: string };
  /** The origin that the home page's `<base>` sends its links to, if that is another site. */
  foreignBase?: string;
  /** In seconds, if robots.txt slowed the crawl. */
  crawlDelay?: { asked: number; used: number };
  /** The parameters that were seen to change nothing, as "name" or "name=value". */
  idleParameters?: string[];
  /** The paths of the pages that were too deep or too long to read to their end. */
  cutShort?: string[];
}

/** A sentence, and the cases that it counts. */
export interface CrawlNote {
  text: string;
  cases: string[];
}

/** The reasons that an address is unknown, if it was never asked for. */
export const EXCLUDED = "It was left out of the crawl.";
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
  const {
    startedAt,
    foreignBase,
    crawlDelay,
    unknown = [],
    idleParameters = [],
    cutShort = [],
    missingLists = [],
  } = report;
  const excluded = unknown.filter(({ reason }) => reason === EXCLUDED).length;
  const failed = unknown.filter(({ reason }) => reason !== FORBIDDEN && reason !== EXCLUDED);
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
    [
      startedAt !== undefined,
      `${startedAt?.home} was taken for the home page, and only what is beneath ${startedAt?.folder} was read. For the whole site, give its own home page's address.`,
    ],
    [
      foreignBase !== undefined,
      `The home page's <base> element sends its links to ${foreignBase}, which is another site. Crawl that address, or have the element removed from this copy.`,
    ],
    [
      missingLists.length > 0,
      `The site no longer has ${countOf(missingLists.length, "list")} that you gave a role.`,
      missingLists,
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
    [
      cutShort.length > 0,
      `${countOf(cutShort.length, "page")} had too many links or nested elements to read to the end.`,
      cutShort,
    ],
    [
      crawlDelay !== undefined,
      `robots.txt asks for ${crawlDelay?.asked} s between requests${crawlDelay && crawlDelay.used < crawlDelay.asked ? `. The crawl left ${crawlDelay.used} s` : ", which slowed the crawl"}.`,
    ],
    [
      idleParameters.length > 0,
      "These parameters changed nothing, and were taken off the links.",
      idleParameters,
    ],
    [excluded > 0, `Left out ${countOf(excluded, "address", "addresses")}, as asked.`],
    [forbidden > 0, `robots.txt forbade ${countOf(forbidden, "address", "addresses")}.`],
    [
      passedOver > 0,
      `Passed over ${countOf(passedOver, "address", "addresses")} of calendars and filters.`,
    ],
  ];
  return notes.flatMap(([applies, text, cases = []]) => (applies ? { text, cases } : []));
}
