import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { mainScenarioOf } from "@/app/_server/start";
import { CrawlPanel } from "@/components/crawl/crawl-panel";
import { CrawlReport } from "@/components/crawl/crawl-report";
import { Screen } from "@/components/shell/screen";
import { Readings } from "@/components/today/readings";
import { Notice } from "@/components/ui/notice";
import { canEdit } from "@/lib/server/access/scopes";
import { readCrawlAddress, readCrawlState, readCrawlSummary } from "@/lib/server/crawls/reads";
import { countPages } from "@/lib/server/projects/reads";
import { listReadings } from "@/lib/server/today/reads";

export const metadata: Metadata = { title: "Today · Clickplan" };

export default async function SitePage({
  params,
  searchParams,
}: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(params);
  // Read first: if the crawl ends just after, its progress is shown and then asks for the screen again.
  const state = await readCrawlState(access);
  const [pages, crawl, readings, address] = await Promise.all([
    countPages(access),
    readCrawlSummary(access),
    listReadings(access),
    readCrawlAddress(access),
  ]);
  const isFirst = "first" in (await searchParams);
  // Where scripts may draw the menu, the offer to run them comes before any result.
  if (isFirst && !state && pages > 1 && !crawl?.needsRendering) {
    const menus = await mainScenarioOf(access);
    if (menus) redirect(menus);
  }

  const form = {
    initial: { ...address, purpose: "merge" as const },
    action: crawl ? "Crawl again" : "Crawl the site",
    hint: "Reads the site's pages and menus. Limits, owners and your edits stay.",
    needsRendering: crawl?.needsRendering ?? false,
  };
  return (
    <Screen title="Today" description="The site at its last reading. Planning never changes it.">
      {readings.at(0)?.hasMenus === false && (
        <Notice tone="warn" title="Today’s menus are a guess from the folders.">
          Crawl the site, or import its menus from your CMS, to read the real ones.
        </Notice>
      )}
      <CrawlPanel access={access} state={state} form={form} isFirst={isFirst} />
      {readings.length === 0 && !state && !canEdit(access) && (
        <Notice>No editor has read this site yet.</Notice>
      )}
      {readings.length > 0 && <Readings readings={readings} />}
      {crawl && <CrawlReport crawl={crawl} />}
    </Screen>
  );
}
