import { Upload } from "lucide-react";
import type { Metadata } from "next";
import { Suspense, type ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { CrawlPanel } from "@/components/crawl/crawl-panel";
import { CrawlReport } from "@/components/crawl/crawl-report";
import { FoundLists } from "@/components/crawl/found-lists";
import { Screen } from "@/components/shell/screen";
import { Readings } from "@/components/today/readings";
import { TodaysReview } from "@/components/today/review";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Loading } from "@/components/ui/spinner";
import { canEdit } from "@/lib/server/access/scopes";
import { readCrawlAddress, readCrawlState, readCrawlSummary } from "@/lib/server/crawls/reads";
import { listReadings } from "@/lib/server/today/reads";

export const metadata: Metadata = { title: "Today · Clickplan" };

export default async function SitePage({ params }: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(params);
  const { projectId } = access;
  // Read first: if the crawl ends just after, its progress is shown and then asks for the screen again.
  const state = await readCrawlState(access);
  const [crawl, readings, address] = await Promise.all([
    readCrawlSummary(access),
    listReadings(access),
    readCrawlAddress(access),
  ]);

  const today = readings.at(0);
  const request = { ...address, purpose: "merge" as const };
  const form = {
    initial: request,
    action: crawl ? "Crawl again" : "Crawl the site",
    hint: "Reads the site's pages and menus. Limits, owners and your edits stay.",
    needsRendering: crawl?.needsRendering ?? false,
  };
  // The review leads, unless there is a crawl to follow or the menus have yet to be read.
  const isCrawlFirst = state !== null || !today?.hasMenus || form.needsRendering;
  const crawling = <CrawlPanel access={access} state={state} form={form} />;
  const canCrawl = canEdit(access) && (!state || state.status === "failed");
  return (
    <Screen
      title="Today"
      description="The site at its last reading. Planning never changes it."
      actions={
        canEdit(access) && (
          <ButtonLink href={`/projects/${projectId}/import`}>
            <Upload aria-hidden /> Import files
          </ButtonLink>
        )
      }
    >
      {today?.hasMenus === false && (
        <Notice tone="warn" title="Today’s menus are a guess from the folders.">
          Crawl the site, or import its menus from your CMS, to read the real ones.
        </Notice>
      )}
      {!today && !state && (
        <Notice>
          {canEdit(access)
            ? "Give the site’s address to have its menus read and reviewed, or import its sitemap."
            : "No editor has read this site yet."}
        </Notice>
      )}
      {isCrawlFirst && crawling}
      {today && (
        <Suspense fallback={<Loading>Reviewing the menus…</Loading>}>
          <TodaysReview access={access} isGuess={!today.hasMenus} />
        </Suspense>
      )}
      {!isCrawlFirst && crawling}
      {today && <Readings readings={readings} />}
      {crawl && (
        <CrawlReport crawl={crawl}>
          {crawl.lists.length > 0 && (
            <FoundLists
              key={today?.number}
              projectId={projectId}
              lists={crawl.lists}
              again={canCrawl ? request : undefined}
            />
          )}
        </CrawlReport>
      )}
    </Screen>
  );
}
