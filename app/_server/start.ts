import type { ViewerAccess } from "@/lib/server/access/scopes";
import { hasCrawl } from "@/lib/server/crawls/reads";
import { countPages } from "@/lib/server/projects/reads";
import { listScenarioNames } from "@/lib/server/scenarios/reads";

/** The address of the chosen scenario, or else of the first. None if the project has none. */
export async function mainScenarioOf(access: ViewerAccess): Promise<string | undefined> {
  const scenarios = await listScenarioNames(access);
  const main = scenarios.find(({ chosen }) => chosen) ?? scenarios.at(0);
  return main && `/projects/${access.projectId}/scenarios/${main.id}`;
}

/** The screen that follows a project's first crawl, and then shows its review. */
export function firstCrawlOf({ projectId }: ViewerAccess): string {
  return `/projects/${projectId}/site`;
}

/**
 * Where a project opens: at its site map. Until a crawl has given it menus, it opens at that crawl.
 */
export async function startOf(access: ViewerAccess): Promise<string> {
  const pages = await countPages(access);
  if (pages <= 1 && (await hasCrawl(access))) return firstCrawlOf(access);
  return (await mainScenarioOf(access)) ?? `/projects/${access.projectId}/scenarios`;
}
