import { fromCents } from "@/lib/plan/demands";
import type { TopicTree } from "@/lib/plan/topic-tree";
import { describeTrail, type Outline } from "./outline";

/** A page that is deeper than its limit. */
export interface MissedPage {
  path: string;
  title: string;
  trail: string;
  owner: string | undefined;
  limit: number;
  clicks: number;
  penalty: number;
  required: boolean;
}

/** Required limits first, and then the dearest. */
export function listMissedPages({ entries }: Outline, { topics }: TopicTree): MissedPage[] {
  const pages: MissedPage[] = [];
  for (const { path, owner } of topics) {
    const item = entries.get(path);
    if (!item?.missed || !item.demand) continue;
    const { limit, cents, required } = item.demand;
    const place = { title: item.title, trail: describeTrail(item), clicks: item.depth };
    pages.push({ path, owner, limit, penalty: fromCents(cents), required, ...place });
  }
  return pages.sort((a, b) => Number(b.required) - Number(a.required) || b.penalty - a.penalty);
}
