import { createHash } from "node:crypto";
import type { Imported } from "@/lib/import/import-files";
import { asPlan } from "@/lib/merge/rows";
import type { Page } from "@/lib/plan/schema";
import { buildTopicTree, isPage, titleOf, type Topic } from "@/lib/plan/topic-tree";
import { writesOf } from "@/lib/server/merging/working-out";
import { differingFields } from "@/lib/server/pages/history";
import type { PageWrite } from "@/lib/server/pages/writes";
import { overspendingOf, type Budget } from "./budgets";
import type { ProjectImport } from "./into-project";
import type { FieldChange, PreviewPage, Prospect } from "./schema";

/** Enough to judge an import by, and little enough to send at every change of a column. */
export const MOST_SHOWN = 2_000;

/** What the files would make of a new project. */
export function prospectOf({ plan, needsSite, siteHint, unlisted }: Imported): Prospect {
  const { site, home, pages } = plan;
  const { topics } = buildTopicTree(plan);
  return {
    site,
    home,
    needsSite,
    siteHint,
    counts: {
      ...countsOf(pages),
      added: pages.length,
      updated: 0,
      vanished: 0,
      visited: 0,
      unlisted,
    },
    pages: topics.slice(0, MOST_SHOWN).map(previewPageOf),
    isCutShort: topics.length > MOST_SHOWN,
    overBudget: [],
    digest: "",
  };
}

/** What they would do to an existing one. */
export function prospectOfMerge(imported: ProjectImport, budgets: Budget[]): Prospect {
  const { before, after, merge, needsSite, siteHint, unlisted } = imported;
  const { site, home, pages } = after.plan;
  const writes = writesOf(before.plan.pages, pages).pages;
  const byPage = new Map(writes.map((write) => [(write.after ?? write.before)?.id, write]));

  const gone = buildTopicTree(before.plan).topics.filter(
    ({ page }) => page && byPage.has(page.id) && !byPage.get(page.id)?.after,
  );
  const touched = buildTopicTree(after.plan).topics.flatMap((topic): PreviewPage | [] => {
    const write = topic.page && byPage.get(topic.page.id);
    // A first sitemap flags every page, which would bury what it really changes.
    const changes = write?.before && changesIn(write).filter(({ field }) => field !== "inSitemap");
    return write && changes?.length !== 0 ? { ...previewPageOf(topic), changes } : [];
  });
  const flagged = touched.filter(({ changes }) =>
    changes?.some(({ field, after }) => field === "vanished" && after),
  );
  const added = touched.filter(({ changes }) => !changes).length;
  const shown = [
    ...gone.map((topic) => ({ ...previewPageOf(topic), isRemoved: true })),
    ...touched,
  ];

  return {
    site,
    home,
    needsSite,
    siteHint,
    counts: {
      ...countsOf(pages),
      added,
      updated: touched.length - added - flagged.length,
      vanished: gone.length + flagged.length,
      unlisted,
      visited: imported.hasAnalytics
        ? before.plan.pages.filter(({ visits }) => visits !== undefined).length
        : 0,
    },
    pages: shown.slice(0, MOST_SHOWN),
    isCutShort: shown.length > MOST_SHOWN,
    merge,
    overBudget: overspendingOf(asPlan(before.plan), asPlan(after.plan), budgets),
    digest: digestOf(home, writes),
  };
}

/** Two merges have one digest exactly when they add and remove the same pages, and replace the same values. */
export function digestOf(home: string, writes: PageWrite[]): string {
  // A new page's address is left out: how it is spelled depends on the site's, which may still be typed.
  const parts = writes.map((write) => [
    write.before?.path,
    write.after?.path,
    write.before && write.after && changesIn(write),
  ]);
  return createHash("sha256")
    .update(JSON.stringify([home, parts]))
    .digest("base64url");
}

function changesIn({ before, after }: PageWrite): FieldChange[] {
  return differingFields(before, after).map((field) => ({
    field,
    before: before?.[field],
    after: after?.[field],
  }));
}

function countsOf(pages: Page[]): Record<"pages" | "limits" | "owners", number> {
  return {
    pages: pages.length,
    limits: pages.filter((page) => page.limit !== undefined).length,
    owners: new Set(pages.flatMap((page) => page.owner ?? [])).size,
  };
}

function previewPageOf(topic: Topic): PreviewPage {
  const { path, level, page } = topic;
  const { owner, limit, visits, planned } = page ?? {};
  return {
    path,
    level,
    owner,
    limit,
    visits,
    planned,
    title: titleOf(topic),
    isHeading: !isPage(topic),
  };
}
