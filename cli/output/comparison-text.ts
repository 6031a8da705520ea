import type { ComparedScenario, Comparison, MovedPage } from "@/lib/analysis/compare/compare";
import { describeMove } from "@/lib/analysis/compare/tree-difference";
import { describeLeftOut } from "@/lib/analysis/figures/account";
import { settingWordsFor } from "@/lib/analysis/figures/settings-words";
import { describeResult } from "@/lib/analysis/figures/summary";
import { countOf, formatChange, formatNumber } from "@/lib/plan/words";
import { oneLine } from "./terminal";

const ROWS_SHOWN = 40;
const MARKS = { unchanged: " ", arrived: "+", left: "-" };

export function comparisonText(comparison: Comparison): string {
  const { scenarios, reference } = comparison;
  const parts = [
    scenarios.map(({ name, own }) => `${name}: ${describeResult(own)}`),
    [`Every layout is scored with the limits and penalties of ${scenarios[reference].name}.`],
    figureLines(comparison),
    [describeLeftOut(comparison.leftOut, "all the") ?? []].flat(),
    ownerLines(comparison),
    movedLines(comparison),
    ...scenarios.filter((_, index) => index !== reference).map(differenceLines),
  ];
  return parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(oneLine).join("\n"))
    .join("\n\n");
}

function figureLines({ scenarios, reference }: Comparison): string[] {
  const base = scenarios[reference].standing;
  const row = (label: string, cell: (scenario: ComparedScenario) => string): string[] => [
    label,
    ...scenarios.map(cell),
  ];
  return columns([
    row("", ({ name }) => name),
    row("Penalty", ({ standing }) => against(standing.penalty, base.penalty)),
    row(`Limits met, of ${formatNumber(base.limits)}`, ({ standing }) =>
      against(standing.met, base.met),
    ),
    row("Average clicks", ({ standing }) =>
      against(standing.averageClicks ?? 0, base.averageClicks ?? 0),
    ),
    ...(scenarios.some(({ standing }) => standing.absent > 0)
      ? [row("Pages it lacks", ({ standing }) => formatNumber(standing.absent))]
      : []),
    row("Penalty by its own weights", ({ own }) => formatNumber(own.penalty)),
    ...settingWordsFor(scenarios.map(({ settings }) => settings)).map(([label, word]) =>
      row(label, ({ settings }) => word(settings)),
    ),
  ]);
}

function ownerLines({ scenarios, reference, owners }: Comparison): string[] {
  if (owners.every(({ owner }) => owner === undefined)) return [];
  return columns([
    ["Penalty by owner", ...scenarios.map(({ name }) => name)],
    ...owners.map(({ owner, standings }) => [
      owner ?? "No owner",
      ...standings.map(({ penalty }) => against(penalty, standings[reference].penalty)),
    ]),
  ]);
}

function movedLines({ scenarios, moved }: Comparison): string[] {
  if (moved.length === 0) return ["Every page is as many clicks away in all of these."];
  const row = ({ path, limit = Infinity, clicks }: MovedPage): string[] => [
    path,
    ...clicks.map((count) =>
      count === null ? "absent" : `${count > limit ? "missed: " : ""}${count}`,
    ),
  ];
  const heading = ["Clicks to pages that moved", ...scenarios.map(({ name }) => name)];
  return [...columns([heading, ...moved.slice(0, ROWS_SHOWN).map(row)]), ...theRest(moved)];
}

function differenceLines({ name, difference }: ComparedScenario): string[] {
  if (difference.length === 0) return [`In ${name}, every entry is in the same menu.`];
  const lines = difference.slice(0, ROWS_SHOWN).map((line) => {
    const move = describeMove(line);
    return `${MARKS[line.change]} ${"  ".repeat(line.depth)}${line.title}${move && ` (${move})`}`;
  });
  return [`How the menus differ in ${name}:`, ...lines, ...theRest(difference)];
}

function theRest({ length }: unknown[]): string[] {
  if (length <= ROWS_SHOWN) return [];
  return [`And ${countOf(length - ROWS_SHOWN, "more line")}; --json has them all.`];
}

function against(value: number, base: number): string {
  const change = formatChange(value - base);
  return change ? `(${change}) ${formatNumber(value)}` : formatNumber(value);
}

/** Labels to the left, figures to the right. */
function columns(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0])))
      .join("   "),
  );
}
