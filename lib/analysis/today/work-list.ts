import { listEntries, placementsByPath, visibleTree, type Placement } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";
import { withShortcutsAsLinks } from "../menus/shortcuts";

/** Where an entry goes: in which menu, and after which entry. With no `after` it goes first. */
interface Destination {
  to: Placement;
  after: Entry | undefined;
}

/** One step from today's menus towards the planned ones. */
export type Task =
  | ({ kind: "move"; entry: Entry; from: Placement } & Destination)
  /** A page or a link that does not exist today. */
  | ({ kind: "add"; entry: Entry } & Destination)
  /** A second link to a page, which also stays where it is. */
  | ({ kind: "shortcut"; entry: Entry } & Destination)
  /** A new menu or heading, and those of today's entries that move into it. */
  | ({ kind: "create"; entry: Entry; members: Entry[] } & Destination)
  /** The entries that stay in a menu, in their new order. */
  | { kind: "reorder"; menu: Placement; members: Entry[] }
  | { kind: "relabel"; entry: Entry; was: string }
  /** A heading that has nothing left beneath it, or a link that the layout leaves out. */
  | { kind: "remove"; entry: Entry; from: Placement };

/**
 * The tasks that turn today's menus into the planned ones. New labels come first, and the rest run
 * from the main menu down, so a step only refers to what already has its name and its place.
 */
export function listTasks(today: Entry, planned: Entry): Task[] {
  const before = placementsByPath(today);
  const placements = listEntries(visibleTree(withShortcutsAsLinks(planned)));
  const kept = new Set([today]);
  const tasks: Task[] = [];

  const placeToday = (entry: Entry): Placement | undefined => {
    const placement = entry.path === undefined ? undefined : before.get(entry.path);
    return placement?.entry.kind === entry.kind && placement.parent ? placement : undefined;
  };

  for (const { entry } of placements) {
    const was = placeToday(entry)?.entry;
    // Nobody keeps a label for an entry of a list: the page that lists it shows its title.
    if (was && was.place !== "list" && was.label !== entry.label) {
      tasks.push({ kind: "relabel", entry, was: was.label });
    }
  }

  for (const to of placements) {
    const { children } = to.entry;
    if (children.length === 0) continue;
    const menuToday = to.parent ? placeToday(to.entry)?.entry : today;
    const isFilled = !menuToday && to.entry.kind !== "page";

    // The footer and the utility strip are menus of their own, and a list has no set order.
    for (const place of [undefined, "utility", "footer", "list"] as const) {
      const menu = children.filter((child) => child.place === place);
      const staying = menu.filter((child) => placeToday(child)?.parent?.entry === menuToday);
      if (menuToday && place !== "list" && !isInOrder(staying, menuToday.children)) {
        tasks.push({ kind: "reorder", menu: to, members: staying });
      }

      menu.forEach((entry, index) => {
        const destination = { entry, to, after: index > 0 ? menu[index - 1] : undefined };
        const old = placeToday(entry);
        if (old?.parent) {
          kept.add(old.entry);
          if (isFilled || (old.parent.entry === menuToday && old.entry.place === place)) return;
          const isStillListed = old.entry.place === "list" && !place;
          tasks.push(
            isStillListed
              ? { kind: "shortcut", ...destination }
              : { kind: "move", from: old.parent, ...destination },
          );
        } else if (entry.kind === "page" || entry.kind === "link") {
          tasks.push({ kind: entry.path === undefined ? "shortcut" : "add", ...destination });
        } else {
          const members = entry.children.filter((child) => !child.place && placeToday(child));
          tasks.push({ kind: "create", members, ...destination });
        }
      });
    }
  }

  for (const { entry, parent } of [...before.values()].reverse()) {
    if (parent && !kept.has(entry)) tasks.push({ kind: "remove", entry, from: parent });
  }
  return tasks;
}

/** Whether `entries` come in the same order in `menu`, which may hold others between them. */
function isInOrder(entries: Entry[], menu: Entry[]): boolean {
  let found = 0;
  for (const { path } of menu) if (path === entries[found]?.path) found++;
  return found === entries.length;
}
