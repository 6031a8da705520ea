import type { Placement } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";

/** The menus that stand apart from the main menu. */
export const SITE_WIDE_NAMES = { utility: "Utility strip", footer: "Footer" } as const;
export const UNLISTED = "Not in the navigation";

/** The name of the footer or the utility strip, for an entry that is directly in one. */
export function siteWideName({ place }: Entry): string | undefined {
  return place === "footer" || place === "utility" ? SITE_WIDE_NAMES[place] : undefined;
}

/** What a visitor passes on the way to an entry: "Home", "Study", or "Footer", "Legal". */
export function labelsAbove<Step extends Pick<Placement, "entry"> & { parent: Step | undefined }>(
  placement: Step,
  labelOf: (step: Step) => string = ({ entry }) => entry.label,
): string[] {
  const labels: string[] = [];
  for (let step = placement; step.parent; step = step.parent) {
    labels.push(siteWideName(step.entry) ?? labelOf(step.parent));
  }
  return labels.reverse();
}
