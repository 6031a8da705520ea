import { formatNumber } from "@/lib/plan/words";
import type { PeerAnswer } from "./highs";
import type { PaperFigures, PlanFigures } from "./measures";
import { PAPER_LEAVES, PAPER_TARGET, type PlanRow } from "./rows";

/** A line of a table: its cells, by their headings. */
export type Line = Record<string, string>;

const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function markdownTable(lines: Line[]): string {
  const headings = Object.keys(lines[0]);
  const rows = [headings, headings.map(() => "---"), ...lines.map((line) => Object.values(line))];
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function speedLine({ name, target }: PlanRow, figures: PlanFigures): Line {
  const { pages, first, warm, sort, megabytes, optimal } = figures;
  const wanted = [target && time(target.milliseconds), target?.megabytes && size(target.megabytes)];
  const isMet =
    optimal && warm <= (target?.milliseconds ?? 0) && megabytes <= (target?.megabytes ?? Infinity);
  return {
    Plan: name,
    Pages: formatNumber(pages),
    Warm: time(warm) + (optimal ? "" : " (stopped)"),
    "First run": time(first),
    "Warm ÷ sort": threeDigits.format(warm / sort),
    "Peak memory": size(megabytes),
    Target: target ? verdict(wanted.filter(Boolean).join(", "), isMet) : "",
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

export function peerLine(
  { name, target }: PlanRow,
  figures: PlanFigures,
  highs: PeerAnswer & { megabytes: number },
): Line {
  const ratio = highs.milliseconds / figures.warm;
  const wanted = target?.timesHighs;
  return {
    Plan: name,
    Clickplan: `${formatNumber(figures.penalty)} in ${time(figures.warm)}`,
    HiGHS: `${highs.penalty === null ? "nothing" : formatNumber(highs.penalty)} in ${time(highs.milliseconds)}`,
    "HiGHS finished": highs.optimal ? "yes" : "no",
    "HiGHS's peak memory": size(highs.megabytes),
    "Times as fast": threeDigits.format(ratio),
    Target: wanted ? verdict(formatNumber(wanted), ratio >= wanted) : "",
  };
}

export function paperLine(width: number, { few, many, sort, megabytes }: PaperFigures): Line {
  const { timesSort, timesFew } = PAPER_TARGET;
  const isMet = many <= sort * timesSort && many <= few * timesFew;
  return {
    Width: formatNumber(width),
    [`${formatNumber(PAPER_LEAVES.few)} leaves`]: time(few),
    [`${formatNumber(PAPER_LEAVES.many)} leaves`]: time(many),
    Sort: time(sort),
    "÷ sort": threeDigits.format(many / sort),
    [`÷ ${formatNumber(PAPER_LEAVES.few)} leaves`]: threeDigits.format(many / few),
    "Peak memory": size(megabytes),
    Target: verdict(`${timesSort} and ${timesFew}`, isMet),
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

function verdict(target: string, isMet: boolean): string {
  return `${target}: ${isMet ? "met" : "**missed**"}`;
}
