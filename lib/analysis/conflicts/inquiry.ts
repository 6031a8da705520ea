import { Labels } from "@/lib/labels/labels";
import { fromCents, type Demand } from "@/lib/plan/demands";
import { once } from "@/lib/plan/once";
import type { StopReason } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { titleOf, type Topic } from "@/lib/plan/topic-tree";
import { decidedTreeOf, type DecidedTree } from "@/lib/rules/decided-tree";
import { demandsOf } from "@/lib/rules/demands";
import { problemOf } from "@/lib/rules/problem";
import { checkSolveOptions, secondsFor } from "@/lib/solver/search/solve-options";
import type { Score, SolveOptions } from "@/lib/solver/solve";
import type { NamedPage } from "./findings";

/** A page's limit, with the page's place in the topic tree. */
export interface Claim extends Demand {
  topic: Topic;
}

/** What one solve may use: parts of the time and of the progress bar that are still left. */
interface Share {
  time: number;
  progress: number;
}

/** A plan, and the several solves that answer one question about it within one time limit. */
export class Inquiry {
  readonly tree: DecidedTree;
  /** By path, in the plan's order. */
  readonly claims = new Map<string, Claim>();
  readonly problem = once(() => problemOf(this.plan, this.tree));
  readonly labels = once(() => new Labels(this.tree, this.plan.site));
  private stopped: StopReason | undefined;
  private readonly deadline: number;
  private progress = 0;

  constructor(
    readonly plan: Plan,
    private readonly options: SolveOptions,
  ) {
    checkSolveOptions(options);
    this.deadline = performance.now() + secondsFor(options, plan.settings) * 1000;
    this.tree = decidedTreeOf(plan);
    const topics = new Map(this.tree.topics.map((topic) => [topic.path, topic]));
    for (const [path, demand] of demandsOf(plan, this.tree)) {
      const topic = topics.get(path);
      if (topic) this.claims.set(path, { ...demand, topic });
    }
  }

  /** Runs one solve, or none if the time is up or the inquiry is cancelled. */
  attempt<T extends Score>(share: Share, solve: (options: SolveOptions) => T): T | undefined {
    if (this.options.isCancelled?.()) this.stopped = "cancelled";
    else if (performance.now() >= this.deadline) this.stopped ??= "time";
    else return this.run(share, solve);
    return undefined;
  }

  /** Runs one solve, however briefly. */
  run<T extends Score>(share: Share, solve: (options: SolveOptions) => T): T {
    const from = this.progress;
    const report = (fraction: number): void => {
      this.progress = from + (1 - from) * share.progress * fraction;
      this.options.onProgress?.(this.progress);
    };
    const secondsLeft = Math.max(1, this.deadline - performance.now()) / 1000;
    const { isCancelled, memoryLimit } = this.options;
    const timeLimit = secondsLeft * share.time;
    return solve({ isCancelled, memoryLimit, timeLimit, onProgress: report });
  }

  /** Notes that the answer rests on this score, and so is no surer than it. */
  relyOn(score: Score): void {
    if (!score.optimal) this.stopped ??= score.stopped ?? "time";
  }

  /** Ends the inquiry, with the fields that every finding has. */
  close(paths: string[]): {
    pages: Record<string, NamedPage>;
    proven: boolean;
    stopped?: StopReason;
  } {
    const pages: Record<string, NamedPage> = {};
    for (const { page, topic, limit, cents } of this.claimsOf(paths)) {
      const owner = topic.owner ? { owner: topic.owner } : {};
      pages[page.path] = {
        title: titleOf(topic),
        label: this.labels().of(topic),
        ...owner,
        limit,
        penalty: fromCents(cents),
      };
    }
    this.options.onProgress?.(1);
    const { stopped } = this;
    return stopped ? { pages, proven: false, stopped } : { pages, proven: true };
  }

  private claimsOf(paths: string[]): Claim[] {
    return paths.flatMap((path) => this.claims.get(path) ?? []);
  }
}
