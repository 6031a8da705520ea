import type { Decision } from "@/lib/plan/decisions";
import { groupBy } from "@/lib/plan/group-by";
import { countOf, formatNumber } from "@/lib/plan/words";
import { answerOf, type Attempt } from "./attempt";
import { chainOf, TOP, trailOf, type Variant } from "./tree";

/** One task's failures that ended in one menu. */
export interface Advice {
  task: number;
  /** The menu's trail of labels. Empty for the top one. */
  menu: string[];
  failures: number;
  /** List the right page there too or, in its own menu, rename it. */
  kind: "list" | "rename";
  sentence: string;
  /** Enough people agree on it to act on. */
  isClear: boolean;
  /** The right page, if the navigation has it and the study tells it. */
  page?: { label: string; target: string };
  /** The path of the menu's own row, if it has one. */
  section?: string;
  place?: "utility" | "footer";
}

/** It takes this many people, and this share of them, to be more than a few slips. */
const CLEAR = { people: 3, share: 0.1 };

/** `attempts` are those of one task, and `right` its right entries. */
export function adviceOn(variant: Variant, attempts: Attempt[], right: number[]): Advice[] {
  const { entries } = variant;
  const wrong = attempts.flatMap((attempt) => (attempt.success ? [] : (answerOf(attempt) ?? [])));
  return [...groupBy(wrong, (entry) => entries[entry].parent)].map(([menu, answers]) => {
    const neighbour = right.find((entry) => entries[entry].parent === menu);
    const sought = entries.at(neighbour ?? right.at(0) ?? entries.length);
    const { task } = attempts[0];
    const failures = answers.length;
    const who = `${formatNumber(failures)} of ${countOf(attempts.length, "person", "people")}`;
    const what = sought?.label ?? `the answer to task ${task}`;
    const trail = trailOf(entries, menu);
    const [[likeliest], ...others] = [...groupBy(answers, (entry) => entry).values()].sort(
      (a, b) => b.length - a.length,
    );
    const mistaken = `${entries[likeliest].label}${others.length > 0 ? " or another neighbour" : ""}`;
    return {
      task,
      menu: trail,
      failures,
      kind: neighbour === undefined ? "list" : "rename",
      sentence:
        neighbour === undefined
          ? `${who} looked for ${what} ${menu === TOP ? "in the main menu" : `under ${trail.join(" › ")}`}. List it there too.`
          : `${who} took ${mistaken} for ${what}. Give ${what} a clearer name.`,
      isClear: failures >= CLEAR.people && failures >= CLEAR.share * attempts.length,
      page:
        sought?.target === undefined ? undefined : { label: sought.label, target: sought.target },
      ...holderOf(variant, menu),
    };
  });
}

/** A generated menu has no row, so a link goes in the nearest menu above it that has. */
function holderOf({ entries, home }: Variant, menu: number): Pick<Advice, "section" | "place"> {
  const holder = chainOf(entries, menu)
    .map((entry) => entries[entry])
    .findLast(({ path, group }) => path ?? group);
  return { section: holder?.path ?? home.path, place: holder?.group };
}

/** Lists the right page where people looked. `path` is a placeholder for the new link. */
export function decisionFor({ page, section, place }: Advice, path: string): Decision | undefined {
  if (!page || !section) return undefined;
  return { kind: "link", path, to: section, ...page, ...(place && { place }) };
}
