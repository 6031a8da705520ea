import { fromCents } from "@/lib/plan/demands";
import { titleOf, type TopicTree } from "@/lib/plan/topic-tree";
import { describeTrail, type Outline } from "./outline";
import { UNLISTED } from "./trail";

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
export function listMissedPages(
  { entries, demands }: Outline,
  { topics }: TopicTree,
): MissedPage[] {
  const pages: MissedPage[] = [];
  for (const topic of topics) {
    const { path, owner } = topic;
    const [item, demand] = [entries.get(path), demands.get(path)];
    if (!demand || (item && !item.missed)) continue;
    const { limit, cents, required } = demand;
    const place = item
      ? { title: item.title, trail: describeTrail(item), clicks: item.depth }
      : { title: topic.page?.label ?? titleOf(topic), trail: UNLISTED, clicks: null };
    pages.push({ path, owner, limit, penalty: fromCents(cents), required, ...place });
  }
  return pages.sort((a, b) => Number(b.required) - Number(a.required) || b.penalty - a.penalty);
}
