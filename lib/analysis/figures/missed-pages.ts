import { labelsAbove } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { fromCents } from "@/lib/plan/demands";
import { decidedTreeOf } from "@/lib/rules/decided-tree";

/** A page that is deeper than its limit, or has one and is out of the navigation. */
export interface MissedPage {
  path: string;
  title: string;
  trail: string;
  owner: string | undefined;
  limit: number;
  /** Null if it is out of the navigation. */
  clicks: number | null;
  penalty: number;
  required: boolean;
}

/** Required limits first, and then the dearest. */
export function listMissedPages({ entries, demands, plan }: Navigation): MissedPage[] {
  const pages: MissedPage[] = [];
  for (const { path, owner } of demands.size > 0 ? decidedTreeOf(plan).topics : []) {
    const entry = demands.has(path) ? entries.get(path) : undefined;
    if (!entry?.missed || !entry.demand) continue;

    const { limit, cents, required } = entry.demand;
    const clicks = entry.place === "none" ? null : entry.clicks;
    const trail = labelsAbove(entry).join(" › ");
    const penalty = fromCents(cents);
    pages.push({ path, title: entry.label, trail, owner, limit, clicks, penalty, required });
  }
  return pages.sort((a, b) => Number(b.required) - Number(a.required) || b.penalty - a.penalty);
}
