import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { ComparedScenario, Comparison } from "@/lib/analysis/compare/compare";
import { settingWordsFor } from "@/lib/analysis/figures/settings-words";
import type { Decision } from "@/lib/plan/decisions";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { DecisionInfo } from "@/lib/server/decisions/reads";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";
import { Change, SCENARIO_COLUMN } from "./cells";

interface FiguresTableProps {
  projectId: string;
  /** In the same order as the comparison's. */
  scenarios: ScenarioInfo[];
  decisions: DecisionInfo[][];
  comparison: Comparison;
}

export function FiguresTable({
  projectId,
  scenarios,
  decisions,
  comparison,
}: FiguresTableProps): ReactElement {
  const { name: referenceName, standing: base } = comparison.scenarios[comparison.reference];

  const row = (
    label: string,
    cell: (scenario: ComparedScenario, info: ScenarioInfo) => ReactNode,
    className = "text-muted",
  ): ReactElement => (
    <tr key={label} className={className}>
      <Th scope="row" className="min-w-28">
        {label}
      </Th>
      {comparison.scenarios.map((scenario, index) => (
        <Td key={index} numeric className="whitespace-nowrap">
          {cell(scenario, scenarios[index])}
        </Td>
      ))}
    </tr>
  );

  return (
    <Panel
      title="Figures"
      description={`Totals under different weights cannot be compared, so every layout is scored with the limits and penalties of “${referenceName}”.`}
    >
      <Table label="Figures">
        <thead>
          <tr>
            <Th>
              <span className="sr-only">Figure</span>
            </Th>
            {scenarios.map(({ id, name, result }, index) => (
              <Th key={id} numeric className={SCENARIO_COLUMN}>
                <Link href={`/projects/${projectId}/scenarios/${id}`} className="text-sm link">
                  {name}
                </Link>
                <Caveats scenario={comparison.scenarios[index]} stale={result?.stale} />
              </Th>
            ))}
          </tr>
        </thead>
        <tbody className="[&_td]:text-base [&_td]:font-semibold">
          {row(
            "Penalty",
            ({ standing }) => (
              <>
                <Change by={standing.penalty - base.penalty} />
                {formatNumber(standing.penalty)}
              </>
            ),
            "",
          )}
          {row(
            `Limits met, of ${formatNumber(base.limits)}`,
            ({ standing }) => (
              <>
                <Change by={standing.met - base.met} moreIsBetter />
                {formatNumber(standing.met)}
              </>
            ),
            "",
          )}
          {row(
            "Average clicks",
            ({ standing: { averageClicks = 0 } }) => (
              <>
                <Change by={averageClicks - (base.averageClicks ?? 0)} />
                {averageClicks.toFixed(2)}
              </>
            ),
            "",
          )}
        </tbody>
        <tbody className="[&_td]:py-1.5 [&_th]:py-1.5 [&_th]:font-normal">
          {row("Penalty by its own weights", ({ own }) => formatNumber(own.penalty))}
          {row("Promotions made", ({ own }) => formatNumber(own.promotions))}
          {scenarios.some(({ result }) => result?.summary.changes !== undefined) &&
            row("Changes made", (_, { result }) => result?.summary.changes ?? "–")}
          {settingWordsFor(scenarios.map(({ settings }) => settings)).map(([label, word]) =>
            row(label, ({ settings }) => word(settings)),
          )}
          {row("Penalties", (_, info) => describePenalties(info))}
          {decisions.some(({ length }) => length > 0) &&
            row("Decisions", (_, info) => describeKinds(decisions[scenarios.indexOf(info)]))}
        </tbody>
      </Table>
    </Panel>
  );
}

const KINDS: Record<Decision["kind"], [one: string, many: string]> = {
  move: ["move", "moves"],
  group: ["heading", "headings"],
  link: ["link", "links"],
  accept: ["change accepted", "changes accepted"],
  reject: ["change rejected", "changes rejected"],
  arrange: ["menu named or ordered", "menus named or ordered"],
};

function describeKinds(decisions: DecisionInfo[]): ReactNode {
  const lines = Object.entries(KINDS).flatMap(([kind, words]) => {
    const { length } = decisions.filter(
      ({ decision, overruled }) => !overruled && decision.kind === kind,
    );
    return length > 0 ? countOf(length, ...words) : [];
  });
  return <span className="whitespace-pre">{lines.join("\n") || "None"}</span>;
}

function describePenalties({ penaltiesFromVisits, weights, overrides }: ScenarioInfo): ReactNode {
  const weighted = Object.keys(weights).length;
  const lines = [
    penaltiesFromVisits && "From visits",
    weighted > 0 && `${countOf(weighted, "owner")} weighted`,
    overrides > 0 && countOf(overrides, "override"),
  ].filter(Boolean);
  return <span className="whitespace-pre">{lines.join("\n") || "As entered"}</span>;
}

function Caveats({
  scenario: { own, standing },
  stale,
}: {
  scenario: ComparedScenario;
  stale: boolean | undefined;
}): ReactElement {
  return (
    <span className="mt-1 flex flex-wrap justify-end gap-1 empty:hidden">
      {own.conflicts > 0 && <Badge tone="bad">{formatNumber(own.conflicts)} required missed</Badge>}
      {stale && <Badge tone="warn">Stale</Badge>}
      {!own.optimal && <Badge tone="warn">Penalty not proven least</Badge>}
      {standing.absent > 0 && <Badge tone="warn">Lacks {countOf(standing.absent, "page")}</Badge>}
    </span>
  );
}
