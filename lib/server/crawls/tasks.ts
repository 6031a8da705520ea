import { BroadcastChannel } from "node:worker_threads";
import { gunzipSync, gzipSync } from "node:zlib";
import { audit } from "@/lib/analysis/audit/audit";
import { describeAudit, type AuditSection } from "@/lib/analysis/audit/words";
import { crawl, type CrawlOptions } from "@/lib/crawl/crawl";
import { InputError } from "@/lib/plan/errors";
import type { Plan } from "@/lib/plan/schema";
import { unpackPlan, unpackResult, type PackedResult } from "@/lib/server/results/packing";
import { resolveSource, type ScenarioSource } from "@/lib/server/scenarios/source";
import type { TaskControl } from "@/lib/server/workers/protocol";
import type { Crawled, CrawlProgress } from "./schema";

const PROGRESS_MS = 300;
const CHECKPOINT_MS = 2_000;
/** A large site's checkpoints come further apart, so that they take no more than this share of the time. */
const CHECKPOINT_SHARE = 1 / 50;

interface CrawlTask {
  address: string;
  render: boolean;
  maxPages: number;
  allowedHosts: string[];
  checkpoint: Uint8Array | null;
  /** Asks only for what the checkpoint holds. */
  stopRequested: boolean;
  /** The name of the BroadcastChannel that takes its `CrawlProgress`. */
  channel: string;
}

/** Every crawl of the server's is this one, so none goes without the guard. */
export async function crawlSite(task: CrawlTask, control: TaskControl): Promise<Crawled> {
  const { address, render, maxPages, allowedHosts, checkpoint } = task;
  const channel = new BroadcastChannel(task.channel);
  const stop = new AbortController();
  if (task.stopRequested) stop.abort();
  const watch = setInterval(() => control.isCancelled() && stop.abort(), PROGRESS_MS);
  try {
    return await crawl(address, {
      render,
      maxPages,
      guard: { allowedHosts, howToAllow },
      signal: stop.signal,
      resume: checkpoint ? JSON.parse(gunzipSync(checkpoint).toString()) : undefined,
      onProgress: reporter((progress) => channel.postMessage(progress)),
    });
  } finally {
    clearInterval(watch);
    channel.close();
  }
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
    send({ pages, waiting, checkpoint: new Uint8Array(gzipSync(JSON.stringify(checkpoint()))) });
    nextCheckpoint = now + Math.max(CHECKPOINT_MS, (Date.now() - now) / CHECKPOINT_SHARE);
  };
}

export function auditSite(input: {
  /** None for a published scenario, whose plan is frozen with its result. */
  source: ScenarioSource | undefined;
  stored: PackedResult | undefined;
  live: Plan;
  previous: Plan | undefined;
}): AuditSection[] {
  const { source, stored, live, previous } = input;
  const result = stored && unpackResult(stored);
  const plan = source ? resolveSource(source) : stored && unpackPlan(stored);
  if (!plan) throw new InputError("The agreed plan has no result to check the site against.");
  const found = audit({ plan, result, live, previous });
  const sections = describeAudit(found);
  if (!previous || found.drift.length > 0) return sections;
  return [...sections, { heading: "The menus have not changed since the last crawl.", lines: [] }];
}
