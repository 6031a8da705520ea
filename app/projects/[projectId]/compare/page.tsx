import { Columns3 } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { FiguresTable } from "@/components/compare/figures-table";
import { MenuDifferences } from "@/components/compare/menu-differences";
import { MovedPages } from "@/components/compare/moved-pages";
import { OwnersTable } from "@/components/compare/owners-table";
import { ScenarioPicker } from "@/components/compare/scenario-picker";
import { Screen } from "@/components/shell/screen";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { listDecisions } from "@/lib/server/decisions/reads";
import { compareScenarios } from "@/lib/server/results/comparing";
import { listScenarios } from "@/lib/server/scenarios/reads";

export const metadata: Metadata = { title: "Compare" };

/** Until the planner picks, the agreed or first scenario, and the one that they came from, stand beside this many of the newest. */
const NEWEST_SHOWN = 3;

export default async function ComparePage(props: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(props.params);
  const { show, against, with: from } = await props.searchParams;
  const scenarios = await listScenarios(access);

  const solved = scenarios.filter(({ result }) => result);
  const main = solved.find(({ chosen }) => chosen) ?? solved.at(0);
  const newest = solved.filter((scenario) => scenario !== main).slice(-NEWEST_SHOWN);
  const shown =
    typeof show === "string"
      ? solved.filter(({ id }) => show.split(",").includes(id))
      : solved.filter(
          (scenario) => scenario === main || scenario.id === from || newest.includes(scenario),
        );
  const reference =
    shown.find(({ id }) => id === (against ?? from)) ??
    shown.find(({ chosen }) => chosen) ??
    shown[0];
  const comparison =
    shown.length >= 2 && (await compareScenarios(access, shown, shown.indexOf(reference)));

  const decisions = await Promise.all(shown.map(({ id }) => listDecisions(access, id)));

  return (
    <Screen title="Compare scenarios" description="Who gains, who loses, and what moves.">
      {solved.length >= 2 && (
        <ScenarioPicker
          scenarios={scenarios}
          selection={{ show: shown.map(({ id }) => id), against: reference?.id }}
        />
      )}
      {comparison ? (
        <>
          <FiguresTable
            projectId={access.projectId}
            scenarios={shown}
            decisions={decisions}
            comparison={comparison}
          />
          <OwnersTable comparison={comparison} />
          <MovedPages comparison={comparison} />
          <MenuDifferences comparison={comparison} />
        </>
      ) : (
        <Card>
          <EmptyState
            icon={<Columns3 />}
            title="It takes two solved scenarios"
            actions={
              <ButtonLink href={`/projects/${access.projectId}/scenarios`}>
                Go to the plan
              </ButtonLink>
            }
          >
            {solved.length >= 2
              ? "Tick at least two above."
              : "Duplicate a scenario, change a setting or an owner’s weight, and solve it."}
          </EmptyState>
        </Card>
      )}
    </Screen>
  );
}
