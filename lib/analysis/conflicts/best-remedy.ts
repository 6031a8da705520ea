import { MOST_CHANGES } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import type { PlanInput, Settings } from "@/lib/plan/schema";
import { countOf, formatNumber } from "@/lib/plan/words";
import { maxChangesOf } from "@/lib/rules/improve";
import { menusGrow } from "@/lib/rules/menus";
import { scorePlan, type Score, type SolveOptions } from "@/lib/solver/solve";
import { Inquiry } from "./inquiry";
import { least } from "./remedies";

/** A change to one setting, and what the plan achieves with it. */
export interface BestRemedy {
  /** "Two more entries in the main menu would meet all 6 missed limits." */
  sentence: string;
  /** To be merged into the plan's settings. */
  change: Partial<Settings>;
  /** How many limits are then still missed, and their penalty. */
  missed: number;
  penalty: number;
}

/** One setting that can be loosened, by 1 to `most` steps. Past that nobody would take the advice. */
interface Lever {
  most: number;
  change: (steps: number) => Partial<Settings>;
  words: (steps: number) => string;
}

type Outcome = Pick<Score, "missed" | "conflicts" | "penalty">;

const NUMBERS = "One Two Three Four Five Six Seven Eight Nine Ten".split(" ");
const TRIAL_SHARE = { time: 0.3, progress: 0.15 };

/**
 * Where `result` misses limits: the one setting whose loosening buys most, loosened no further than that
 * takes. None if no setting helps. Each trial is a solve, and the options hold for all of them together.
 * What it promises has been found, but if time runs out a better remedy may exist.
 */
export function bestRemedy(
  plan: PlanInput,
  result: Outcome,
  options: SolveOptions = {},
): BestRemedy | undefined {
  if (result.missed.length === 0) return undefined;
  const inquiry = new Inquiry(parsePlan(plan, options.onWarning), options);
  const { settings } = inquiry.plan;

  function outcomeOf(change: Partial<Settings>): Outcome | undefined {
    const tried = { ...inquiry.plan, settings: { ...settings, ...change } };
    try {
      const score = inquiry.attempt(TRIAL_SHARE, (share) => scorePlan(tried, share));
      // Solved again with all of its time, a stopped trial might miss other limits than it names.
      return score?.optimal ? score : undefined;
    } catch (error) {
      // The solver refuses these settings, so they are no remedy.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  let best: { lever: Lever; outcome: Outcome } | undefined;
  for (const lever of leversOf(settings)) {
    const outcome = outcomeOf(lever.change(lever.most));
    if (outcome && isBetter(outcome, best?.outcome ?? result)) best = { lever, outcome };
    if (best?.outcome.missed.length === 0) break;
  }
  if (!best) return undefined;

  const { lever, outcome: fullest } = best;
  const outcomes = new Map<number, Outcome | undefined>([[lever.most, fullest]]);
  const steps =
    least(lever.most, (amount) => {
      const outcome = outcomes.get(amount) ?? outcomeOf(lever.change(amount));
      outcomes.set(amount, outcome);
      return outcome !== undefined && !isBetter(fullest, outcome);
    }) ?? lever.most;
  const outcome = outcomes.get(steps) ?? fullest;
  options.onProgress?.(1);
  return {
    sentence: `${lever.words(steps)} would ${effectOf(result, outcome)}.`,
    change: lever.change(steps),
    missed: outcome.missed.length,
    penalty: outcome.penalty,
  };
}

/** Of two that buy as much, the earlier is named. */
function leversOf(settings: Settings): Lever[] {
  const { layout, homeWidth, menuWidth, promotions } = settings;
  const isImprove = layout === "improve";
  const hasWidths = !menusGrow(settings);
  const changes = maxChangesOf(settings);
  const [top = 0, ...lower] = promotions;
  const more = (steps: number, one: string, many = `${one}s`): string =>
    `${NUMBERS[steps - 1]} more ${steps === 1 ? one : many}`;
  const promoted = isImprove ? "shortcut" : "promotion";

  const levers: (Lever | false)[] = [
    hasWidths && {
      most: 3,
      change: (steps) => ({ homeWidth: homeWidth + steps }),
      words: (steps) => `${more(steps, "entry", "entries")} in the main menu`,
    },
    isImprove &&
      changes < MOST_CHANGES && {
        most: Math.min(NUMBERS.length, MOST_CHANGES - changes),
        change: (steps) => ({ maxChanges: changes + steps }),
        words: (steps) => more(steps, "change"),
      },
    layout !== "free" && {
      most: 3,
      change: (steps) => ({ promotions: [top + steps, ...lower] }),
      words: (steps) =>
        `${more(steps, promoted)} in the main menu${hasWidths ? "" : " or the utility strip"}`,
    },
    hasWidths && {
      most: 3,
      change: (steps) => ({ menuWidth: menuWidth + steps }),
      words: (steps) => `${more(steps, "entry", "entries")} in each sub-menu`,
    },
    layout !== "free" &&
      lower.length > 0 && {
        most: 2,
        change: (steps) => ({ promotions: promotions.map((cap) => cap + steps) }),
        words: (steps) => `${more(steps, promoted)} at each level`,
      },
    isImprove &&
      hasWidths && {
        most: 1,
        change: () => ({ makeRoom: "grow" }),
        words: () => "Letting full menus grow",
      },
  ];
  return levers.filter((lever) => lever !== false);
}

function isBetter(a: Outcome, b: Outcome): boolean {
  return (a.conflicts.length - b.conflicts.length || a.penalty - b.penalty) < 0;
}

function effectOf(before: Outcome, after: Outcome): string {
  const [missed, left] = [before.missed.length, after.missed.length];
  if (left === 0) {
    if (missed === 1) return "meet the missed limit";
    return missed === 2
      ? "meet both missed limits"
      : `meet all ${formatNumber(missed)} missed limits`;
  }
  const required = before.conflicts.length - after.conflicts.length;
  if (required > 0) return `meet ${countOf(required, "more required limit")}`;
  const cut = `cut the penalty from ${formatNumber(before.penalty)} to ${formatNumber(after.penalty)}`;
  return left < missed ? `meet ${countOf(missed - left, "more limit")}, and ${cut}` : cut;
}
