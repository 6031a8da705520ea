import type { MergeOutcome, Project } from "@/lib/merge/merge";
import { asPlan, type KnownPage } from "@/lib/merge/rows";
import { inThePast } from "@/lib/navigation/steps/sentences";
import { stepsBetween, type Step } from "@/lib/navigation/steps/steps";
import { standingNavigation } from "@/lib/navigation/today";
import { decodeStoredPages } from "@/lib/server/pages/encoded-plan";
import { differingFields } from "@/lib/server/pages/history";
import type { StoredPage } from "@/lib/server/pages/rows";
import type { PageWrite } from "@/lib/server/pages/writes";
import { unpackToday } from "@/lib/server/today/packing";
import { MOST_LISTED } from "@/lib/server/today/schema";
import type { MergeBasis, MergePreview, MergeWrites } from "./schema";

// The part of a merge that runs on a worker thread.

export function projectOf({ base, today, nextId, named }: MergeBasis): Project {
  const [site, { home }] = [base.site ?? undefined, base];
  return {
    // The project's address may have been corrected since the reading.
    today: { ...unpackToday(today, home), site },
    plan: { site, home, pages: decodeStoredPages(base) },
    nextId,
    named: new Set(named),
  };
}

export function previewOf(before: Project["today"], merged: MergeOutcome): MergePreview {
  const { today, redirects, clashes, likelyPairs } = merged;
  const wasGuess = before.pages.length === 0 || (today.hasMenus && !before.hasMenus);
  const steps = wasGuess
    ? undefined
    : stepsBetween(standingNavigation(asPlan(before)), standingNavigation(asPlan(today)), {
        redirects,
      });
  // What has changed in the menus says more than a hundred new posts.
  const isOfMenus = ({ edits }: Step): number => Number(edits.some((edit) => !("page" in edit)));
  return {
    steps: steps && {
      sentences: steps
        .toSorted((a, b) => isOfMenus(b) - isOfMenus(a))
        .slice(0, MOST_LISTED)
        .map(inThePast),
      total: steps.length,
    },
    clashes: clashes.slice(0, MOST_LISTED),
    likelyPairs: likelyPairs.slice(0, MOST_LISTED),
  };
}

/** What turns the plan's stored rows into these. */
export function writesOf(
  stored: StoredPage[],
  pages: KnownPage[],
): Pick<MergeWrites, "pages" | "positions"> {
  const left = new Map(stored.map((page) => [page.id, page]));
  const staying = pages.flatMap(({ id }) => left.get(id)?.position ?? []);
  const firstNew = pages.findIndex(({ id }) => !left.has(id));
  const keepsOrder =
    (firstNew < 0 || firstNew === staying.length) &&
    staying.every((position, index) => index === 0 || staying[index - 1] <= position);
  const offset = keepsOrder ? Math.ceil(staying.at(-1) ?? 0) - staying.length : 0;

  const positions: MergeWrites["positions"] = [];
  const writes = pages.flatMap((page, index): PageWrite | [] => {
    const { id } = page;
    const [before, position] = [left.get(id), Math.max(offset + index + 1, keepsOrder ? id : 0)];
    left.delete(id);
    if (!before) return { after: { ...page, position } };
    if (!keepsOrder && before.position !== position) positions.push({ id, position });
    return differingFields(before, page).length > 0 ? { before, after: page } : [];
  });
  return { pages: [...writes, ...Array.from(left.values(), (before) => ({ before }))], positions };
}
