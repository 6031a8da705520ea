import type { Draft } from "./draft";
import type { Listed } from "./place-rows";

/** "admissions" is the owner that the plan, or an earlier row, calls "Admissions". */
export function unifyOwners(draft: Draft, listed: Map<string, Listed>): void {
  const known = new Set([...draft.pages.values()].flatMap((page) => page.owner ?? []));
  const spellings = new Map([...known].map((name) => [name.toLowerCase(), name]));
  for (const { page, row } of listed.values()) {
    // Clickplan's own files mean exactly what they say.
    if (!page.owner || row.location || known.has(page.owner)) continue;
    const key = page.owner.toLowerCase();
    page.owner = spellings.get(key) ?? page.owner;
    spellings.set(key, page.owner);
  }
}
