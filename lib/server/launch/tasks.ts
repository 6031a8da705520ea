import { checkAddresses } from "@/lib/analysis/audit/addresses";
import { auditLimits } from "@/lib/analysis/audit/audit";
import { describeAddresses, describeLimits, type AuditSection } from "@/lib/analysis/audit/words";
import { liveSiteOf } from "@/lib/merge/merge";
import { checkReading, readingOfCrawl, type CrawlOutcome } from "@/lib/merge/reading";
import { asPlan } from "@/lib/merge/rows";
import { progressOf } from "@/lib/navigation/steps/progress";
import { inThePast } from "@/lib/navigation/steps/sentences";
import { standingNavigation, todayOf } from "@/lib/navigation/today";
import type { Plan } from "@/lib/plan/schema";
import { countOf } from "@/lib/plan/words";
import { unpack } from "@/lib/server/packed";
import { unpackNavigation, type PackedResult } from "@/lib/server/results/packing";
import { unpackToday } from "@/lib/server/today/packing";
import type { PackedToday } from "@/lib/server/today/schema";
import type { Checked, MarkedStep } from "./schema";
import { keyOfStep, markedStepsOf, type WorkListSource } from "./steps";

/** The screen lists no more than this. The download has them all. */
const MOST_STEPS = 2_000;
const MOST_LINES = 500;

export interface WorkList {
  steps: MarkedStep[];
  total: number;
  ticked: number;
}

export function listSteps(input: WorkListSource): WorkList {
  const steps = markedStepsOf(input);
  return {
    steps: steps.slice(0, MOST_STEPS).map((step) => ({ ...step, paths: [] })),
    total: steps.length,
    ticked: steps.filter(({ ticked }) => ticked).length,
  };
}

/** Holds what a crawl has found against a result, and against Today. */
export function checkSite(input: {
  stored: PackedResult;
  today: PackedToday | undefined;
  found: Uint8Array;
}): Checked {
  const planned = unpackNavigation(input.stored);
  const { plan } = planned;
  const crawled = unpack<{ plan: Plan; report: CrawlOutcome }>(input.found);
  const reading = readingOfCrawl(crawled.plan, crawled.report);
  const known = { ...asPlan(unpackToday(input.today, plan.home)), settings: plan.settings };
  checkReading(reading, known.pages.length > 0 ? known : plan, plan.pages);

  const [start, today, live] = [todayOf(plan), known, liveSiteOf(known, reading)].map(
    standingNavigation,
  );
  const { redirects } = reading;
  const { work, drift, unforeseen } = progressOf({ start, today, planned, live }, { redirects });
  const section = (heading: string, lines: string[]): AuditSection[] =>
    lines.length > 0 ? [{ heading, lines: lines.slice(0, MOST_LINES) }] : [];
  const unread = crawled.report.unknown ?? [];

  return {
    steps: work.map((step) => ({
      step: keyOfStep(step),
      sentence: step.sentence,
      found: step.done,
    })),
    sections: [
      describeLimits(auditLimits(planned, live, redirects)),
      ...describeAddresses(checkAddresses(plan, crawled.plan, crawled.report)).map(
        ({ heading, lines }) => ({ heading, lines: lines.slice(0, MOST_LINES) }),
      ),
      ...section(
        `${countOf(drift.length, "change")} to the site that the plan did not ask for.`,
        drift.map(inThePast),
      ),
      ...section(
        `${countOf(unforeseen.length, "more step")} would make the site match the plan.`,
        unforeseen.map(({ sentence }) => sentence),
      ),
      ...section(
        `${countOf(unread.length, "page")} could not be read, and so went unchecked.`,
        unread.map(({ path }) => path),
      ),
    ],
  };
}
