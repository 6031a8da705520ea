import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { mainScenarioOf } from "@/app/_server/start";
import { CrawlFailure } from "@/components/crawl/crawl-failure";
import { CrawlForm } from "@/components/crawl/crawl-form";
import { CrawlProgress } from "@/components/crawl/crawl-progress";
import { CrawlReport } from "@/components/crawl/crawl-report";
import { SiteCheckPanel } from "@/components/crawl/site-check";
import { Screen } from "@/components/shell/screen";
import { Notice } from "@/components/ui/notice";
import { canEdit } from "@/lib/server/access/scopes";
import { readCrawlState, readCrawlSummary, readSiteCheck } from "@/lib/server/crawls/reads";
import { countPages, readProject } from "@/lib/server/projects/reads";

export const metadata: Metadata = { title: "Live site · Clickplan" };

export default async function SitePage({
  params,
  searchParams,
}: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(params);
  // Read first: if the crawl ends just after, its progress is shown and then asks for the screen again.
  const state = await readCrawlState(access);
  const [project, pages, crawl, check] = await Promise.all([
    readProject(access),
    countPages(access),
    readCrawlSummary(access),
    readSiteCheck(access),
  ]);
  const isFirst = "first" in (await searchParams);
  // Where scripts may draw the menu, the offer to run them comes before any result.
  if (isFirst && !state && pages > 1 && !crawl?.needsRendering) {
    const menus = await mainScenarioOf(access);
    if (menus) redirect(menus);
  }

  const isUnderWay = state !== null && state.status !== "failed";
  const homeFolder = project.home.replace(/[^/]*$/, "");
  const { address, render } = state?.request ??
    crawl ?? { address: project.site ? project.site + homeFolder : "", render: false };

  return (
    <Screen
      title="Live site"
      description="Clickplan reads the menus that visitors see today, and checks them against your plan."
    >
      {state?.failure !== undefined && (
        <CrawlFailure projectId={project.id} message={state.failure} canEdit={canEdit(access)} />
      )}
      {isUnderWay ? (
        <CrawlProgress
          projectId={project.id}
          initial={state}
          canEdit={canEdit(access)}
          isFirst={isFirst}
        />
      ) : canEdit(access) ? (
        <CrawlForm
          projectId={project.id}
          initial={{ address, render }}
          hasPages={pages > 0}
          wasCrawled={crawl !== undefined}
          needsRendering={crawl?.needsRendering ?? false}
        />
      ) : (
        !crawl && !check && <Notice>No editor has crawled or checked this site yet.</Notice>
      )}
      {check && <SiteCheckPanel check={check} />}
      {crawl && <CrawlReport crawl={crawl} />}
    </Screen>
  );
}
