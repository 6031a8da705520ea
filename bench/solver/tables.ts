import { formatNumber } from "@/lib/plan/words";
import type { Result } from "@/lib/plan/result";
import type {
  ImproveFigures,
  PaperFigures,
  PeerFigures,
  PlanFigures,
  SolveTiming,
} from "./measures";
import type { PlanRow } from "./rows";
import type { Timing } from "./timing";

/** A line of a table: its cells, by their headings. */
export type Line = Record<string, string>;

const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function markdownTable(lines: Line[]): string {
  const headings = Object.keys(lines[0]);
  const rows = [headings, headings.map(() => "---"), ...lines.map((line) => Object.values(line))];
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function speedLine({ name }: PlanRow, figures: PlanFigures): Line {
  const { pages, first, warm, sort, megabytes, optimal } = figures;
  return {
    Plan: name,
    Pages: formatNumber(pages),
    Warm: time(warm) + (optimal ? "" : " (stopped)"),
    "First run": time(first),
    "Warm ÷ sort": threeDigits.format(warm / sort),
    "Peak memory": size(megabytes),
    "A drag's price": time(figures.hover),
  };
}

export function penaltyLine({ name }: PlanRow, figures: PlanFigures): Line {
  const { penalty, optimal, lowerBound, greedyPenalty, quickBound } = figures;
  const excess = percent(greedyPenalty / penalty - 1);
  return {
    Plan: name,
    Clickplan: formatNumber(penalty),
    Optimal: optimal ? "proven" : `not proven; at least ${formatNumber(lowerBound)}`,
    Greedy: formatNumber(greedyPenalty),
    "Greedy's excess": penalty > 0 ? excess : "",
    "Bound if stopped at once": penalty > 0 ? percent(quickBound / penalty) : "",
  };
}

export function improveLine({ name }: PlanRow, figures: ImproveFigures): Line {
  const { first, warm, megabytes, optimal, today, cost, greedy, greedyTime } = figures;
  return {
    Plan: name,
    Warm: time(warm) + (optimal ? "" : " (stopped)"),
    "First run": time(first),
    "Peak memory": size(megabytes),
    Today: formatNumber(today),
    Clickplan: formatNumber(cost),
    "Greedy (first run)": `${formatNumber(greedy)} (${time(greedyTime)})`,
    "Greedy's share of the gain": percent((today - greedy) / (today - cost)),
  };
}

export function reviewLine({ name }: PlanRow, { first, warm }: Timing): Line {
  return { Plan: name, Warm: time(warm), "First run": time(first) };
}

export function stoppedLine(
  { name }: PlanRow,
  { penalty, lowerBound, stopped }: Pick<Result, "penalty" | "lowerBound" | "stopped">,
): Line {
  return {
    Plan: name,
    "Stopped by": stopped ?? "its proof",
    Penalty: formatNumber(penalty),
    "Lower bound": formatNumber(lowerBound),
    Gap: percent(1 - lowerBound / penalty),
  };
}

export function peerLine({ name }: PlanRow, ours: SolveTiming, highs: PeerFigures): Line {
  const pair = (run: "first" | "warm"): string =>
    `${time(ours[run])} / ${time(highs[run])} (${threeDigits.format(highs[run] / ours[run])} times)`;
  return {
    Plan: name,
    "First run: Clickplan / HiGHS": pair("first"),
    "Warm: Clickplan / HiGHS": pair("warm"),
    "HiGHS's objective": `${formatNumber(highs.penalty ?? Infinity)}${highs.optimal ? "" : " (stopped)"}`,
    "HiGHS's peak memory": size(highs.megabytes),
  };
}

export function paperLine(count: number, width: number, figures: PaperFigures): Line {
  return {
    Leaves: formatNumber(count),
    Width: formatNumber(width),
    Warm: time(figures.warm),
    "÷ sorting as many numbers": threeDigits.format(figures.warm / figures.sort),
    "Peak memory": size(figures.megabytes),
  };
}

function time(milliseconds: number): string {
  return milliseconds < 1000
    ? `${threeDigits.format(milliseconds)} ms`
    : `${threeDigits.format(milliseconds / 1000)} s`;
}

function percent(share: number): string {
  return `${threeDigits.format(share * 100)}%`;
}

function size(megabytes: number): string {
  return `${threeDigits.format(megabytes)} MB`;
}
