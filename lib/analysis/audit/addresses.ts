import type { CrawlOutcome } from "@/lib/merge/reading";
import { readingOfCrawl } from "@/lib/merge/reading";
import { isSitePage } from "@/lib/navigation/steps/match-pages";
import type { Plan } from "@/lib/plan/schema";
import { sameAddressKey } from "@/lib/plan/urls";
import { hasFate } from "@/lib/rules/fates";
import { redirectsOf, type Redirect } from "@/lib/rules/redirects";

/** An old address that does not answer as the plan says. */
export interface AddressFault {
  from: string;
  /** Where it should lead. Null if it should be gone. */
  to: string | null;
  /**
   * "unmoved" still gives a page of its own, and "hops" gets there by more than one redirect. "status" does
   * as planned, but tells search engines otherwise: a temporary redirect, or a retired page without a 410.
   */
  kind: "dead" | "elsewhere" | "hops" | "unmoved" | "status";
  /** What it answers, if that is the fault. */
  status?: number;
  /** Where it does lead, if it redirects. */
  landsAt?: string;
  hops?: number;
  /** Those of the page that had it. */
  visits: number;
}

export interface AddressCheck {
  /** How many answer as the plan says. */
  right: number;
  /** The most visited first. */
  faults: AddressFault[];
  /** Those that the crawl did not reach, or that failed to answer. */
  unchecked: string[];
}

const PERMANENT = [301, 308];
const GONE = 410;

/** Whether visitors with an old link are let down, and not merely slowed, or left at a page that still works. */
export function losesVisitors({ kind }: AddressFault): boolean {
  return kind === "dead" || kind === "elsewhere";
}

/**
 * Holds every old address against a crawl that was asked to revisit them. A page that keeps its address
 * must still be there. Nothing, if the plan changes no address.
 */
export function checkAddresses(
  plan: Plan,
  live: Plan,
  report: CrawlOutcome,
  hasUnreadRedirects = false,
): AddressCheck | undefined {
  if (!plan.pages.some((page) => hasFate(page) || page.formerPaths)) return undefined;
  const kept = plan.pages.filter((page) => isSitePage(page) && !page.planned && !hasFate(page));
  const expected: Redirect[] = [
    ...redirectsOf(plan).redirects,
    ...kept.map((page) => ({ from: page.path, to: page.path, page })),
  ];
  const { hasRead } = readingOfCrawl(live, report);
  const answering = new Set(
    live.pages
      .filter((page) => isSitePage(page) && hasRead(page))
      .map(({ path }) => sameAddressKey(path)),
  );
  const gone = new Set(report.gone?.map(sameAddressKey));
  const failed = new Set(report.unknown?.map(({ path }) => sameAddressKey(path)));
  const moves = new Map(report.moved?.map((move) => [sameAddressKey(move.from), move]));
  const statuses = statusesByKey(report);

  const check: AddressCheck = { right: 0, faults: [], unchecked: [] };
  for (const { from, to, page } of expected) {
    const key = sameAddressKey(from);
    const wanted = to === undefined ? undefined : sameAddressKey(to);
    // A copy that names another page as its canonical has no hop, and still answers by itself.
    const { to: landsAt, hops = 1 } = moves.get(key) ?? {};
    const fault = (kind: AddressFault["kind"], more?: Partial<AddressFault>): unknown =>
      check.faults.push({ from, to: to ?? null, kind, ...more, visits: page.visits ?? 0 });

    const expectStatus = (allowed: number[]): unknown => {
      const status = statuses.get(key);
      return !status || allowed.includes(status) ? check.right++ : fault("status", { status });
    };

    if (gone.has(key)) {
      if (to === undefined) expectStatus([GONE]);
      else if (hasUnreadRedirects && wanted !== key) check.unchecked.push(from);
      else fault("dead");
    } else if (landsAt !== undefined && hops > 0) {
      if (sameAddressKey(landsAt) !== wanted) fault("elsewhere", { landsAt, hops });
      else if (hops > 1) fault("hops", { landsAt, hops });
      else if (failed.has(wanted)) check.unchecked.push(from);
      else expectStatus(PERMANENT);
    } else if (landsAt === undefined && !answering.has(key)) check.unchecked.push(from);
    else if (wanted === key) check.right++;
    else fault("unmoved");
  }
  check.faults.sort((a, b) => b.visits - a.visits);
  return check;
}

/** Of two spellings of an address, one may only redirect to the other, which then has the answer. */
function statusesByKey({ statuses = {} }: CrawlOutcome): Map<string, number> {
  const byKey = new Map<string, number>();
  for (const [path, status] of Object.entries(statuses)) {
    const key = sameAddressKey(path);
    if (!byKey.has(key) || !PERMANENT.includes(status)) byKey.set(key, status);
  }
  return byKey;
}
