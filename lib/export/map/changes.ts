import { listOpen, menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { differencesOf, type Aspect } from "@/lib/navigation/steps/differences";
import { standingNavigation, todayOf } from "@/lib/navigation/today";
import { once } from "@/lib/plan/once";
import type { Plan } from "@/lib/plan/schema";

export type EntryChange = "new" | "moved" | "renamed" | "removed" | "left";

/** A navigation, and what differs of its entries between Today and the plan, by their ids. */
export interface Marked {
  navigation: Navigation;
  changes: ReadonlyMap<string, EntryChange>;
}

export type Showing = "today" | "plan" | "both";

/** A site that is sketched from nothing has no Today to set the plan against. */
export function hasToday(plan: Plan): boolean {
  return (plan.today ?? plan).pages.some(({ path, planned }) => !planned && path !== plan.home);
}

/** Today, the plan, and the plan with Today's entries still standing where they go from. */
export function markChanges(planned: Navigation): Record<Showing, Marked> {
  const today = standingNavigation(todayOf(planned.plan));
  const { entries, match } = differencesOf(today, planned, []);
  const [before, after] = [new Map<string, EntryChange>(), new Map<string, EntryChange>()];
  const leaving = new Set<NavigationEntry>();
  for (const { from, to, fate, aspects } of new Set(
    match.sides.flat().flatMap((entry) => entries.get(entry) ?? []),
  )) {
    const change = fate === "arrives" ? "new" : fate === "leaves" ? "removed" : changeOf(aspects);
    if (to) after.set(to.id, change);
    if (!from || change === "new") continue;
    before.set(from.id, change);
    if (change !== "renamed") leaving.add(from);
  }

  const both = once((): Marked => {
    const changes = new Map(after);
    const copies = new Map(listOpen(planned.home).map((one) => [one, { ...one }]));
    for (const [entry, copy] of copies) {
      copy.parent = entry.parent && copies.get(entry.parent);
      copy.children = entry.children.flatMap((child) => copies.get(child) ?? []);
    }
    const home = copies.get(planned.home) ?? planned.home;
    const traces = new Map<NavigationEntry | undefined, NavigationEntry>();

    /** Where a menu of Today's is drawn: at its twin, or else at its trace. */
    function standInFor(was: NavigationEntry | undefined): NavigationEntry {
      if (!was) return home;
      const twin = match.twinOf(was);
      const group =
        was.group && standInFor(was.parent).children.find((one) => one.group === was.group);
      return (twin && copies.get(twin)) ?? group ?? traceOf(was);
    }

    function traceOf(was: NavigationEntry): NavigationEntry {
      const known = traces.get(was);
      if (known) return known;
      const parent = standInFor(was.parent);
      const level = parent.level + 1;
      const trace = { ...was, id: `was ${was.id}`, parent, level, children: [], marks: [] };
      const end = was.group ? Infinity : menuOf(parent).length;
      parent.children.splice(was.group ? end : Math.min(was.position, end), 0, trace);
      parent.children.forEach((child, position) => (child.position = position));
      if (!was.group) changes.set(trace.id, before.get(was.id) === "moved" ? "left" : "removed");
      traces.set(was, trace);
      return trace;
    }

    for (const was of listOpen(today.home)) if (leaving.has(was)) traceOf(was);
    const byId = new Map(listOpen(home).map((entry) => [entry.id, entry]));
    return {
      navigation: { plan: planned.plan, demands: planned.demands, home, entries: byId },
      changes,
    };
  });

  return {
    today: { navigation: today, changes: before },
    plan: { navigation: planned, changes: after },
    get both() {
      return both();
    },
  };
}

/** An entry that leads elsewhere, or becomes a column, is as good as new. */
function changeOf(aspects: readonly Aspect[]): EntryChange {
  return aspects.includes("place") ? "moved" : aspects.includes("label") ? "renamed" : "new";
}
