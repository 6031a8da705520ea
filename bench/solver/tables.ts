import { formatNumber } from "@/lib/plan/words";
import type { PaperFigures, PeerFigures, PlanFigures } from "./measures";
import type { PlanRow } from "./rows";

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
  };
}

export function penaltyLine({ name }: PlanRow, figures: PlanFigures): Line {
  const { penalty, optimal, lowerBound, greedyPenalty } = figures;
  const excess = `${threeDigits.format((greedyPenalty / penalty - 1) * 100)}%`;
  return {
    Plan: name,
    Clickplan: formatNumber(penalty),
    Optimal: optimal ? "proven" : `not proven; at least ${formatNumber(lowerBound)}`,
    Greedy: formatNumber(greedyPenalty),
    "Greedy's excess": penalty > 0 ? excess : "",
  };
}

export function peerLine({ name }: PlanRow, ours: PlanFigures, highs: PeerFigures): Line {
  const pair = (run: "first" | "warm"): string =>
    `${time(ours[run])} / ${time(highs[run])} (${threeDigits.format(highs[run] / ours[run])} times)`;
  return {
    Plan: name,
    "First run: Clickplan / HiGHS": pair("first"),
    "Warm: Clickplan / HiGHS": pair("warm"),
    "HiGHS's penalty": `${formatNumber(highs.penalty ?? Infinity)}${highs.optimal ? "" : " (stopped)"}`,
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

function size(megabytes: number): string {
  return `${threeDigits.format(megabytes)} MB`;
}
