import { CARTS, LEGAL, MACHINERY, SEARCH, SIGN_IN, SIGN_UP } from "@/lib/labels/vocabulary";
import { fold, wordsOf } from "@/lib/labels/text";
import type { SiteItem } from "./site";

const SERVICES = [CARTS, LEGAL, MACHINERY, SEARCH, SIGN_IN, SIGN_UP];

/**
 * The share of a list's links that serve the site and are none of its topics, such as "Sign in" or
 * "Sitemap". A utility strip is mostly those, and a main menu has few.
 */
export function serviceShare(items: SiteItem[]): number {
  const labels = labelsIn(items);
  return labels.filter(isService).length / labels.length || 0;
}

function labelsIn(items: SiteItem[]): string[] {
  return items.flatMap(({ label, children }) => (children.length > 0 ? labelsIn(children) : label));
}

function isService(label: string): boolean {
  const words = wordsOf(fold(label));
  return SERVICES.some((names) => names.has(words.join("")) || names.has(words[0]));
}
