import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { ShareReport } from "@/components/report/share-report";
import { ResultView } from "@/components/result/result-view";
import { AnswersPanel } from "@/components/scenarios/answers-panel";
import { ScenarioActions } from "@/components/scenarios/scenario-actions";
import { ScenarioSwitcher } from "@/components/scenarios/scenario-switcher";
import { Workspace } from "@/components/scenarios/workspace";
import { Screen } from "@/components/shell/screen";
import { canEdit } from "@/lib/server/access/scopes";
import { isId } from "@/lib/server/ids";
import { countPages, listOwnerNames, readProject } from "@/lib/server/projects/reads";
import { hasAgreedPlan, listAnswers } from "@/lib/server/publishing/reads";
import { findRunningSolve } from "@/lib/server/results/solving";
import { listOverrides } from "@/lib/server/scenarios/overrides";
import { findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";
import { readScenarioVersion } from "@/lib/server/scenarios/version";
import { listSuggestions } from "@/lib/server/suggestions/reads";

export const metadata: Metadata = { title: "Scenarios" };

export default async function ScenarioPage({
  params,
}: ProjectProps<{ scenarioId: string }>): Promise<ReactElement> {
  const access = await requireViewer(params);
  const { scenarioId } = await params;
  if (!isId(scenarioId)) notFound();

  // The job is looked up first, so that one which ends meanwhile has left its result.
  const runningSolve = await findRunningSolve(access, scenarioId);
  // And the version next, so that the screen catches up with what happens while the rest is read.
  const version = (await readScenarioVersion(access, scenarioId)) ?? notFound();
  const [scenario, scenarios, project, pageCount, owners, overrides, suggestions] =
    await Promise.all([
      findScenario(access, scenarioId),
      listScenarioNames(access),
      readProject(access),
      countPages(access),
      listOwnerNames(access),
      listOverrides(access, scenarioId),
      listSuggestions(access),
    ]);
  if (!scenario) notFound();
  const editable = canEdit(access);
  const { publishedAt } = scenario;
  const changeable = editable && !publishedAt;

  return (
    <Screen
      width="full"
      title={scenario.name}
      above={
        <ScenarioSwitcher
          projectId={project.id}
          scenarios={scenarios}
          currentId={scenario.id}
          editable={editable}
        />
      }
      actions={
        <>
          {scenario.chosen && <ShareReport access={access} />}
          {editable && (
            <ScenarioActions
              projectId={project.id}
              scenario={scenario}
              hasAgreedPlan={await hasAgreedPlan(access)}
            />
          )}
        </>
      }
    >
      {publishedAt && (
        <AnswersPanel
          projectId={project.id}
          publishedAt={publishedAt}
          stands={scenario.chosen}
          owners={await listAnswers(access, scenario.id)}
        />
      )}
      <Workspace
        key={scenario.id}
        project={{ id: project.id, revision: project.revision, pageCount, owners }}
        scenario={scenario}
        version={version}
        overrides={overrides}
        suggestions={publishedAt ? [] : suggestions}
        runningSolve={runningSolve}
        editable={changeable}
      >
        {scenario.result && (
          <ResultView
            access={access}
            scenarioId={scenario.id}
            result={scenario.result}
            canEdit={changeable}
          />
        )}
      </Workspace>
    </Screen>
  );
}
