import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { Workspace } from "@/components/scenarios/workspace";
import { Preload } from "@/components/shell/preload";
import { canEdit } from "@/lib/server/access/scopes";
import { listDecisions } from "@/lib/server/decisions/reads";
import { isId } from "@/lib/server/ids";
import { countPages, listOwnerNames, readProject } from "@/lib/server/projects/reads";
import { hasAgreedPlan, listAnswers } from "@/lib/server/publishing/reads";
import { isReportShared } from "@/lib/server/reports/reads";
import { findRunningSolve } from "@/lib/server/results/solving";
import { listOverrides } from "@/lib/server/scenarios/overrides";
import { findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";
import { readScenarioVersion } from "@/lib/server/scenarios/version";
import { listSuggestions } from "@/lib/server/suggestions/reads";

export const metadata: Metadata = { title: "Plan" };

export default async function ScenarioPage({
  params,
  searchParams,
}: ProjectProps<{ scenarioId: string }>): Promise<ReactElement> {
  const access = await requireViewer(params);
  const { scenarioId } = await params;
  if (!isId(scenarioId)) notFound();

  // The job is looked up first, so that one which ends meanwhile has left its result.
  const runningSolve = await findRunningSolve(access, scenarioId);
  // And the version next, so that the screen catches up with what happens while the rest is read.
  const version = (await readScenarioVersion(access, scenarioId)) ?? notFound();
  const [scenario, scenarios, project, pageCount, owners, overrides, suggestions, decisions] =
    await Promise.all([
      findScenario(access, scenarioId),
      listScenarioNames(access),
      readProject(access),
      countPages(access),
      listOwnerNames(access),
      listOverrides(access, scenarioId),
      listSuggestions(access),
      listDecisions(access, scenarioId),
    ]);
  if (!scenario) notFound();
  const { id, name, revision } = project;
  const { publishedAt, result } = scenario;
  return (
    <>
      {result && <Preload address={`/projects/${id}/scenarios/${scenarioId}/result`} />}
      {(await searchParams).view === "table" && <Preload address={`/projects/${id}/pages/all`} />}
      <Workspace
        key={scenario.id}
        {...{ scenario, scenarios, version, decisions, overrides, runningSolve }}
        project={{ id, name, revision, pageCount, owners }}
        suggestions={publishedAt ? [] : suggestions}
        answers={publishedAt ? await listAnswers(access, scenario.id) : []}
        hasAgreedPlan={await hasAgreedPlan(access)}
        isShared={await isReportShared(access)}
        isEditor={canEdit(access)}
      />
    </>
  );
}
