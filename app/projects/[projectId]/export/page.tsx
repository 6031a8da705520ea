import { Download } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { DownloadList } from "@/components/export/download-list";
import { ResultState } from "@/components/export/result-state";
import { ScenarioPicker } from "@/components/export/scenario-picker";
import { Screen } from "@/components/shell/screen";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { canEdit } from "@/lib/server/access/scopes";
import { compareSitemap } from "@/lib/server/exports/reads";
import { findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";

export const metadata: Metadata = { title: "Export" };

export default async function ExportPage(props: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(props.params);
  const { scenario: wanted } = await props.searchParams;
  const project = `/projects/${access.projectId}`;
  const scenarios = await listScenarioNames(access);
  scenarios.sort((a, b) => Number(b.chosen) - Number(a.chosen));
  const picked = scenarios.find(({ id }) => id === wanted) ?? scenarios.at(0);
  const scenario = picked && (await findScenario(access, picked.id));

  if (!scenario) {
    const link = <ButtonLink href={`${project}/scenarios`}>Go to the scenarios</ButtonLink>;
    return (
      <Screen title="Export">
        <EmptyState icon={<Download aria-hidden />} title="Nothing to export yet" actions={link}>
          Once a scenario is solved, its menus can be downloaded here.
        </EmptyState>
      </Screen>
    );
  }

  return (
    <Screen
      title="Export"
      description="Take a scenario's menus to your site, your colleagues or a search engine."
      actions={<ScenarioPicker scenarios={scenarios} selectedId={scenario.id} />}
    >
      <ResultState
        result={scenario.result}
        href={`${project}/scenarios/${scenario.id}`}
        canSolve={canEdit(access)}
      />
      <DownloadList
        key={scenario.id}
        base={`${project}/export/${scenario.id}`}
        isSolved={scenario.result !== undefined}
        sitemap={await compareSitemap(access, scenario.id)}
      />
    </Screen>
  );
}
