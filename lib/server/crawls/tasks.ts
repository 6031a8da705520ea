import { BroadcastChannel } from "node:worker_threads";
import { crawl, type CrawlOptions } from "@/lib/crawl/crawl";
import type { CrawlChoices } from "@/lib/crawl/limits";
import type { Row } from "@/lib/editing/schema";
import { applyEdits, suggestForCrawl } from "@/lib/import/suggest/suggest";
import { mergeReading, type MergeChoices } from "@/lib/merge/merge";
import { addressesOf, readingOfCrawl } from "@/lib/merge/reading";
import { todayOf } from "@/lib/navigation/today";
import type { Plan } from "@/lib/plan/schema";
import type { MergeBasis, MergePreview, MergeWrites } from "@/lib/server/merging/schema";
import { previewOf, projectOf, writesOf } from "@/lib/server/merging/working-out";
import { pack, unpack } from "@/lib/server/packed";
import { decodePlan } from "@/lib/server/pages/encoded-plan";
import type { Base } from "@/lib/server/scenarios/source";
import { toStoredSuggestions, type NewSuggestion } from "@/lib/server/suggestions/stored";
import { packToday, unpackToday } from "@/lib/server/today/packing";
import type { TaskControl } from "@/lib/server/workers/protocol";
import type { Crawled, CrawlProgress, Found, SignIn } from "./schema";
import { suggestionsAfter } from "./suggested";

const PROGRESS_MS = 300;
const CHECKPOINT_MS = 2_000;
/** A large site's checkpoints come further apart, so that they take no more than this share of the time. */
const CHECKPOINT_SHARE = 1 / 50;

interface CrawlTask {
  address: string;
  render: boolean;
  choices: CrawlChoices;
  signIn: SignIn | undefined;
  maxPages: number;
  allowedHosts: string[];
  checkpoint: Uint8Array | null;
  /** Their pages are asked for, though nothing may link to them any more. */
  known: Base & { agreed: Uint8Array | undefined };
  /** Asks only for what the checkpoint holds. */
  stopRequested: boolean;
  /** The name of the BroadcastChannel that takes its `CrawlProgress`. */
  channel: string;
}

/** Every crawl of the server's is this one, so none goes without the guard. */
export async function crawlSite(task: CrawlTask, control: TaskControl): Promise<Found> {
  const { address, render, maxPages, allowedHosts, checkpoint } = task;
  const channel = new BroadcastChannel(task.channel);
  const stop = new AbortController();
  if (task.stopRequested) stop.abort();
  const watch = setInterval(() => control.isCancelled() && stop.abort(), PROGRESS_MS);
  try {
    const crawled = await crawl(address, {
      ...task.choices,
      signIn: task.signIn,
      revisit: addressesIn(task.known),
      render,
      maxPages,
      guard: { allowedHosts, howToAllow },
      signal: stop.signal,
      resume: checkpoint ? unpack(checkpoint) : undefined,
      onProgress: reporter((progress) => channel.postMessage(progress)),
    });
    return { found: pack(crawled), facts: factsOf(crawled) };
  } finally {
    clearInterval(watch);
    channel.close();
  }
}

function addressesIn({ base, today, agreed }: CrawlTask["known"]): string[] {
  const frozen = (agreed ? [unpack<Plan>(agreed)] : []).flatMap((plan) => [
    ...todayOf(plan).pages,
    ...plan.pages,
  ]);
  const pages = [...unpackToday(today, base.home).pages, ...decodePlan(base).pages, ...frozen];
  return [...new Set(addressesOf(pages))];
}

function factsOf({ report: { pages, stopped, needsRendering } }: Crawled): Found["facts"] {
  return { pages, stopped, needsRendering };
}

function howToAllow(host: string): string {
  return `An administrator can allow it by adding ${host} to CLICKPLAN_CRAWL_HOSTS and restarting Clickplan.`;
}

function reporter(send: (progress: CrawlProgress) => void): CrawlOptions["onProgress"] {
  let [nextReport, nextCheckpoint] = [0, 0];
  return ({ pages, waiting, checkpoint }) => {
    const now = Date.now();
    if (now < nextReport) return;
    nextReport = now + PROGRESS_MS;
    if (now < nextCheckpoint) return send({ pages, waiting });
    send({ pages, waiting, checkpoint: pack(checkpoint()) });
    nextCheckpoint = now + Math.max(CHECKPOINT_MS, (Date.now() - now) / CHECKPOINT_SHARE);
  };
}

interface MergeTask {
  basis: MergeBasis;
  found: Uint8Array;
  choices?: MergeChoices;
}

export function previewCrawl({ basis, found, choices }: MergeTask): MergePreview {
  const [project, { plan, report }] = [projectOf(basis), unpack<Crawled>(found)];
  return previewOf(project.today, mergeReading(project, readingOfCrawl(plan, report), choices));
}

export interface CrawlWrites extends MergeWrites, Pick<Found, "facts"> {
  findings: string;
  suggestions: NewSuggestion[];
}

export function mergeCrawl(task: MergeTask & { suggestions: NewSuggestion[] }): CrawlWrites {
  const [project, crawled] = [projectOf(task.basis), unpack<Crawled>(task.found)];
  const merged = mergeReading(project, readingOfCrawl(crawled.plan, crawled.report), task.choices);
  const { steps, clashes } = previewOf(project.today, merged);

  const first = project.plan.pages.length === 0 ? suggestForCrawl(crawled.plan) : [];
  let { nextId } = merged;
  const pages = applyEdits(merged.pages, first).map((page: Row) => ({
    ...page,
    id: page.id ?? nextId++,
  }));
  const settled = clashes.filter(({ id }) => !task.choices?.takeSite?.includes(id));
  return {
    ...writesOf(project.plan.pages, pages),
    revision: task.basis.base.revision,
    site: merged.today.site,
    home: merged.today.home,
    nextId,
    reading: packToday(merged.today, { steps, clashes: settled }),
    facts: factsOf(crawled),
    findings: JSON.stringify(crawled),
    suggestions: [
      ...suggestionsAfter(task.suggestions, pages, crawled.plan.pages),
      ...toStoredSuggestions(first, crawled.plan),
    ],
  };
}
