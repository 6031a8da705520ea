import { compact, fold, SHORT } from "@/lib/labels/text";
import { EMPTY_LABELS } from "@/lib/labels/vocabulary";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { quote } from "@/lib/plan/words";
import type { FindingRemedy } from "./finding";
import type { ReviewedSite } from "./site";
import { listSome } from "./words";

/** Gives entries new labels, where those are short, say something and differ from what they have. */
export function renaming(
  offers: [NavigationEntry, string | undefined][],
  site: ReviewedSite,
): FindingRemedy | undefined {
  const edits = offers.flatMap(([entry, label]) => {
    const { path, parent } = entry;
    if (!path || !label || label.length > SHORT || EMPTY_LABELS.has(compact(label))) return [];
    const isTaken = parent?.children.some((other) => fold(site.labelOf(other)) === fold(label));
    return isTaken ? [] : { path, label, from: site.quoted(entry) };
  });
  if (edits.length === 0) return undefined;
  if (new Set(edits.map(({ label }) => label)).size < edits.length) return undefined;
  const changes = new Set(edits.map(({ from, label }) => `${from} to ${quote(label)}`));
  return {
    words: `Rename ${listSome([...changes])}`,
    edits: edits.map(({ path, label }) => ({ path, label })),
  };
}
