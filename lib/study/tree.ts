import * as z from "zod";
import { listOpen, targetOf, type NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { InputError } from "@/lib/plan/errors";
import { formatNumber } from "@/lib/plan/words";

/** The parent of the top entries, and the step of a path that returns to them. */
export const TOP = -1;
/** Each participant's phone is sent the whole tree. */
export const MAX_ENTRIES = 20_000;

const entrySchema = z.object({
  label: z.string(),
  /** An earlier entry's number, or `TOP`. */
  parent: z.int().min(TOP),
  /** The page that it leads to. Only such an entry can be an answer. */
  target: z.string().optional(),
  /** Its row in the plan, which a decision can name. */
  path: z.string().optional(),
  /** A tree test shows no page, so these two places are branches. */
  group: z.enum(["utility", "footer"]).optional(),
});

/** One of the navigations that a study tests, frozen. An entry's number is its place in `entries`. */
export const variantSchema = z.object({
  name: z.string(),
  /** The scenario that it was taken from. Today has none. */
  scenarioId: z.string().optional(),
  home: z.object({ label: z.string(), path: z.string() }),
  entries: z
    .array(entrySchema)
    .max(MAX_ENTRIES)
    .refine((entries) => entries.every(({ parent }, at) => parent < at), {
      error: "An entry comes before its parent.",
    }),
});

export type StudyEntry = z.output<typeof entrySchema>;
export type Variant = z.output<typeof variantSchema>;
type Tree = readonly Pick<StudyEntry, "parent">[];

/** A navigation as labels only. The pages' own lists are left out if they would make it too large. */
export function entriesOf({ home }: Navigation): StudyEntry[] {
  const whole = entriesBeneath(home, ["none"]);
  return whole.length > MAX_ENTRIES ? entriesBeneath(home, ["none", "list"]) : whole;
}

/** Refuses a navigation that cannot be tested. */
export function variantOf(navigation: Navigation, name: string): Variant {
  const { home, plan } = navigation;
  const entries = entriesOf(navigation);
  if (entries.length === 0) throw new InputError(`${name} has no menus to test.`);
  if (entries.length > MAX_ENTRIES) {
    throw new InputError(
      `${name} has ${formatNumber(entries.length)} entries in its menus, and a test takes ${formatNumber(MAX_ENTRIES)}. Have its longest sections listed on their pages.`,
    );
  }
  return { name, home: { label: home.label, path: plan.home }, entries };
}

function entriesBeneath(home: NavigationEntry, leftOut: string[]): StudyEntry[] {
  const numbers = new Map<NavigationEntry | undefined, number>([[home, TOP]]);
  const entries: StudyEntry[] = [];
  for (const entry of listOpen(home, ({ group = "" }) => !leftOut.includes(group)).slice(1)) {
    const { label, path, group } = entry;
    const parent = numbers.get(entry.parent) ?? TOP;
    if (group === "list" || group === "none") {
      numbers.set(entry, parent);
      continue;
    }
    numbers.set(entry, entries.length);
    entries.push({ label, parent, target: targetOf(entry), path, group });
  }
  return entries;
}

/** The entries from the top down to this one. */
export function chainOf(entries: Tree, entry: number): number[] {
  const chain: number[] = [];
  for (let step = entry; step !== TOP; step = entries[step].parent) chain.push(step);
  return chain.reverse();
}

export function trailOf(entries: readonly StudyEntry[], entry: number): string[] {
  return chainOf(entries, entry).map((step) => entries[step].label);
}

/** Each step opens an entry of the menu on show, or goes back to a menu above it. */
export function isPossible(entries: Tree, path: readonly number[]): boolean {
  return path.every((step, at) => {
    const from = path[at - 1] ?? TOP;
    if (step >= entries.length || step === from) return false;
    return step === TOP || entries[step].parent === from || chainOf(entries, from).includes(step);
  });
}

export function isDirect(entries: Tree, path: readonly number[]): boolean {
  return path.every((step, at) => entries[step]?.parent === (path[at - 1] ?? TOP));
}
