import { Download } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { CrawlPanel } from "@/components/crawl/crawl-panel";
import { DownloadList } from "@/components/export/download-list";
import { ResultState } from "@/components/export/result-state";
import { ScenarioPicker } from "@/components/export/scenario-picker";
import { SiteCheckPanel } from "@/components/launch/site-check";
import { WorkListPanel } from "@/components/launch/work-list";
import { Screen } from "@/components/shell/screen";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { canEdit } from "@/lib/server/access/scopes";
import { readCrawlAddress, readCrawlState } from "@/lib/server/crawls/reads";
import { readLaunchFacts } from "@/lib/server/exports/reads";
import { readSiteCheck, readWorkList } from "@/lib/server/launch/reads";
import { listMembers } from "@/lib/server/members/members";
import { listOwnerNames } from "@/lib/server/projects/reads";
import { findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";

export const metadata: Metadata = { title: "Launch" };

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
      <Screen title="Launch">
        <EmptyState icon={<Download aria-hidden />} title="Nothing to launch yet" actions={link}>
          Once a scenario is solved, its work list and its menus are here.
        </EmptyState>
      </Screen>
    );
  }

  const state = await readCrawlState(access);
  const [list, facts, check, address, members, owners] = await Promise.all([
    scenario.result && readWorkList(access, scenario.id),
    scenario.result && readLaunchFacts(access, scenario.id),
    readSiteCheck(access, scenario),
    readCrawlAddress(access),
    listMembers(access),
    listOwnerNames(access),
  ]);
  const form = {
    initial: {
      address: check?.address ?? address.address,
      render: address.render,
      purpose: "check" as const,
      scenarioId: scenario.id,
    },
    action: "Check the live site",
    hint: "Ticks the steps that are done, tries the redirects, and shows what else has changed. Today and the plan stay as they are.",
    needsRendering: false,
  };

  return (
    <Screen
      title="Launch"
      description="Carry out the steps, take the menus and redirects to your site, and check that they are live."
      actions={<ScenarioPicker scenarios={scenarios} selectedId={scenario.id} />}
    >
      <ResultState
        result={scenario.result}
        href={`${project}/scenarios/${scenario.id}`}
        canSolve={canEdit(access)}
      />
      {list && (
        <WorkListPanel
          projectId={access.projectId}
          scenarioId={scenario.id}
          list={list}
          people={[...new Set([...members, ...owners].map(({ name }) => name))]}
          canEdit={canEdit(access)}
        />
      )}
      <DownloadList
        projectId={access.projectId}
        base={`${project}/export/${scenario.id}`}
        facts={facts}
      />
      {list && <CrawlPanel key={scenario.id} access={access} state={state} form={form} />}
      {list && check && <SiteCheckPanel check={check} />}
    </Screen>
  );
}
