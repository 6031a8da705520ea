import { fold, wordsOf } from "@/lib/labels/text";
import { CALLS, MAIN } from "@/lib/labels/vocabulary";
import { formatNumber } from "@/lib/plan/words";

const MOST_NAMED = 3;
const allOf = new Intl.ListFormat("en-GB", { type: "conjunction" });

/** "a, b and c", or "a, b and 5 more". */
export function listSome(items: string[], rest = "more"): string {
  if (items.length <= MOST_NAMED) return allOf.format(items);
  const named = items.slice(0, MOST_NAMED - 1);
  return allOf.format([...named, `${formatNumber(items.length - named.length)} ${rest}`]);
}

/** "Book a visit" is a call to action. "Apply" and "Get in touch" are pages' usual names. */
export function isCall(label: string): boolean {
  const words = wordsOf(fold(label));
  return words.length > 1 && CALLS.has(words[0]) && !MAIN.has(words.join(""));
}
