import type { MergingPlan } from "./merging-plan";
import type { Listed } from "./place-rows";

/** "admissions" is the owner that the plan, or an earlier row, calls "Admissions". */
export function unifyOwners(merging: MergingPlan, listed: Map<string, Listed>): void {
  const known = new Set([...merging.pages.values()].flatMap((page) => page.owner ?? []));
  const spellings = new Map([...known].map((name) => [name.toLowerCase(), name]));
  for (const { page, row } of listed.values()) {
    // Clickplan's own files mean exactly what they say.
    if (!page.owner || row.location || known.has(page.owner)) continue;
    const key = page.owner.toLowerCase();
    page.owner = spellings.get(key) ?? page.owner;
    spellings.set(key, page.owner);
  }
}
