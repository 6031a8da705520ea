import type { Row } from "@/lib/editing/schema";
import { applyEdits, suggestForCrawl } from "@/lib/import/suggest/suggest";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { updatePages } from "@/lib/server/db/bulk-writes";
import type { Transaction } from "@/lib/server/db/client";
import { readStoredPages } from "@/lib/server/pages/reads";
import { touchProject } from "@/lib/server/pages/revision";
import { writePages, type PageWrite } from "@/lib/server/pages/writes";
import { toStoredSuggestions, type StoredEdit } from "@/lib/server/suggestions/stored";
import { mergeCrawl } from "./merge";
import { readFindings } from "./reads";
import type { Crawled, CrawlRequest, Verdict } from "./schema";
import { suggestionsAfter } from "./suggested";

/** Merges a crawl into the pages as they are at this moment, so an edit made while it ran stays. */
export async function writeCrawl(
  tx: Transaction,
  access: EditorAccess,
  { address, render }: CrawlRequest,
  crawled: Crawled,
): Promise<void> {
  const project = await touchProject(tx, access, { facts: true });
  const where = { projectId: project.id };
  const stored = await readStoredPages(tx, project.id);
  const suggestions = await tx.suggestion.findMany({ where });
  const suggested = suggestions.flatMap(({ edits, undone }): StoredEdit[] =>
    undone ? [] : JSON.parse(edits),
  );
  const { pages: merged, findings } = mergeCrawl(
    { ...project, pages: stored, suggested },
    crawled,
    await readFindings(access, tx),
  );
  const first = stored.length === 0 ? suggestForCrawl(crawled.plan) : [];
  const pages: Row[] = applyEdits(merged, first);

  const { home } = crawled.plan;
  const site = project.site ?? crawled.plan.site;
  // With another home, any page may stand elsewhere in the tree.
  const data = { site, home, ...(home !== project.home && { depthBound: null }) };
  const moved = await tx.project.update({ where: { id: project.id }, data });

  const left = new Map(stored.map((page) => [page.id, page]));
  const reordered: { id: number; position: number; version: number }[] = [];
  const writes = pages.map((page, index): PageWrite => {
    const position = index + 1;
    const before = page.id === undefined ? undefined : left.get(page.id);
    if (before) left.delete(before.id);
    if (before && before.position !== position) {
      reordered.push({ id: before.id, position, version: project.revision });
    }
    return { before, after: { ...page, position } };
  });
  await updatePages(tx, project.id, reordered);
  await writePages(tx, moved, { by: access, action: stored.length > 0 ? "crawl" : "create" }, [
    ...writes,
    ...Array.from(left.values(), (before) => ({ before })),
  ]);

  const current = [
    ...suggestionsAfter(suggestions, pages, crawled.plan.pages),
    ...toStoredSuggestions(first, crawled.plan),
  ];
  await tx.suggestion.deleteMany({ where });
  await tx.suggestion.createMany({ data: current.map((row) => ({ ...row, ...where })) });
  // It spoke of the site as it was known before.
  await tx.siteCheck.deleteMany({ where });
  await tx.crawl.deleteMany({ where });
  await tx.crawl.createMany({
    data: { ...where, address, render, findings: JSON.stringify(findings) },
  });
}

export async function writeSiteCheck(
  tx: Transaction,
  { projectId }: EditorAccess,
  { address }: CrawlRequest,
  verdict: Verdict,
): Promise<void> {
  await tx.siteCheck.deleteMany({ where: { projectId } });
  await tx.siteCheck.createMany({ data: { projectId, address, verdict: JSON.stringify(verdict) } });
}
