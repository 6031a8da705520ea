import type { KnownPage } from "@/lib/merge/rows";
import type { Plan } from "@/lib/plan/schema";
import type { NewSuggestion, StoredEdit } from "@/lib/server/suggestions/stored";
import { packToday, todayFrom } from "@/lib/server/today/packing";
import type { NewReading, Today } from "@/lib/server/today/schema";

/** All that a new project stores of a plan. For a large site, a worker thread works it out. */
export interface ProjectDraft {
  plan: Omit<Plan, "pages"> & { pages: KnownPage[] };
  suggestions: NewSuggestion[];
  nextId: number;
  /** Today, unless the site has no pages yet. */
  reading?: NewReading;
}

/**
 * A checked plan's pages, without what planners have changed, are Today.
 * `suggestions` are those that have been applied to it.
 */
export function draftOf(
  plan: Plan,
  {
    suggestions = [],
    partialMenus,
  }: { suggestions?: NewSuggestion[] } & Pick<Today, "partialMenus"> = {},
): ProjectDraft {
  const pages = plan.pages.map((page, index) => ({ ...page, id: index + 1 }));
  const { today, nextId } = todayFrom(
    withSuggestedLabels(plan, suggestions),
    pages,
    pages.length + 1,
  );
  today.hasMenus = plan.pages.some(({ menuText }) => menuText !== undefined);
  const reading = today.pages.length > 0 ? packToday({ ...today, partialMenus }) : undefined;
  return { plan: { ...plan, pages }, suggestions, nextId, reading };
}

/** Suggestions are a better guess at today's site, and not something for a web team to carry out. */
function withSuggestedLabels(plan: Plan, suggestions: NewSuggestion[]): Plan {
  const edits = suggestions.flatMap(({ edits }): StoredEdit[] => JSON.parse(edits));
  const labels = new Map(
    edits.flatMap(({ path, label }) => (label ? [[path, label] as const] : [])),
  );
  const pages = plan.pages.map((page) =>
    labels.has(page.path) ? { ...page, menuText: labels.get(page.path) } : page,
  );
  return { ...plan, pages };
}
