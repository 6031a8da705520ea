import { LANGUAGES } from "@/lib/labels/languages";
import { compact } from "@/lib/labels/text";
import { placeOf } from "@/lib/plan/places";
import type { Topic } from "@/lib/plan/topic-tree";

const NAMES = new Set(LANGUAGES.map(({ more }) => compact(more)));

/** Whether it is a More list that the site has already: a heading of that name, in a menu. */
export function isOwnMore(topic: Topic): boolean {
  const { page } = topic;
  if (!page?.linkless || page.column || placeOf(topic) !== "menu") return false;
  return NAMES.has(compact(page.label ?? page.menuText ?? page.title ?? ""));
}
