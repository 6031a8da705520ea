import { listEntries, placementsByPath, visibleTree, type Placement } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";

/** Where an entry goes: in which menu, and after which entry. With no `after` it goes first. */
interface Destination {
  to: Placement;
  after: Entry | undefined;
}

/** One step from today's menus towards the planned ones. */
export type Change =
  | ({ kind: "move"; entry: Entry; from: Placement } & Destination)
  /** A page that does not exist today. */
  | ({ kind: "add"; entry: Entry } & Destination)
  /** A new menu or heading, and those of today's entries that move into it. */
  | ({ kind: "create"; entry: Entry; members: Entry[] } & Destination)
  /** The entries that stay in a menu, in their new order. */
  | { kind: "reorder"; menu: Placement; members: Entry[] }
  /** A heading that has nothing left beneath it. */
  | { kind: "remove"; entry: Entry; from: Placement };

/**
 * The changes that turn today's menus into the planned ones. They run from the home menu down, so
 * a step only refers to what is already in its place.
 */
export function listChanges(today: Entry, planned: Entry): Change[] {
  const before = placementsByPath(today);
  const placements = listEntries(visibleTree(planned));
  const kept = new Set([today]);
  const changes: Change[] = [];

  const placeToday = (entry: Entry): Placement | undefined => {
    const placement = entry.path === undefined ? undefined : before.get(entry.path);
    return placement?.entry.kind === entry.kind && placement.parent ? placement : undefined;
  };

  for (const to of placements) {
    const { children } = to.entry;
    if (children.length === 0) continue;
    const menuToday = to.parent ? placeToday(to.entry)?.entry : today;
    const isFilled = !menuToday && to.entry.kind !== "page";
    const staying = children.filter((child) => placeToday(child)?.parent?.entry === menuToday);
    if (menuToday && !isInOrder(staying, menuToday.children)) {
      changes.push({ kind: "reorder", menu: to, members: staying });
    }

    children.forEach((entry, index) => {
      const destination = { to, after: index > 0 ? children[index - 1] : undefined };
      const old = placeToday(entry);
      if (old?.parent) {
        kept.add(old.entry);
        if (isFilled || old.parent.entry === menuToday) return;
        changes.push({ kind: "move", entry, from: old.parent, ...destination });
      } else if (entry.kind === "page") {
        changes.push({ kind: "add", entry, ...destination });
      } else {
        const members = entry.children.filter(placeToday);
        changes.push({ kind: "create", entry, members, ...destination });
      }
    });
  }

  for (const { entry, parent } of [...before.values()].reverse()) {
    if (parent && !kept.has(entry)) changes.push({ kind: "remove", entry, from: parent });
  }
  return changes;
}

/** A change in words. Names stand apart, so that a screen can set them off. */
export interface Step {
  kind: Change["kind"];
  words: (string | { name: string })[];
  /** Which page it is, and where in its menu it goes. */
  note: string;
  /** The entries that the menu is to hold, in order. */
  members: string[];
}

export function stepOf(change: Change): Step {
  const path = "entry" in change ? change.entry.path : change.menu.entry.path;
  const place = "to" in change && (change.after ? `after ${change.after.title}` : "first");
  return {
    kind: change.kind,
    words: wordsOf(change),
    note: [place && `Goes ${place}`, path].filter(Boolean).join(" · "),
    members: "members" in change ? change.members.map(({ title }) => title) : [],
  };
}

/** "Move Apply from Study to the home menu" */
export function describeStep({ words }: Step): string {
  return words.map((word) => (typeof word === "string" ? word : word.name)).join("");
}

/** The whole list as plain text, to paste into a ticket. */
export function writeWorkList(steps: Step[]): string {
  const lines = steps.flatMap((step, index) => [
    `${index + 1}. ${describeStep(step)} (${step.note})`,
    ...step.members.map((title) => `   - ${title}`),
  ]);
  return `${lines.join("\n")}\n`;
}

function wordsOf(change: Change): Step["words"] {
  const menu = ({ entry, parent }: Placement): Step["words"][number] =>
    parent ? { name: entry.title } : "the home menu";
  if (change.kind === "reorder") return ["Reorder ", menu(change.menu)];

  const name = { name: change.entry.title };
  switch (change.kind) {
    case "move":
      return ["Move ", name, " from ", menu(change.from), " to ", menu(change.to)];
    case "add":
      return ["Add the new page ", name, " to ", menu(change.to)];
    case "create":
      return ["Create the menu ", name, " in ", menu(change.to)];
    case "remove":
      return ["Remove the empty heading ", name, " from ", menu(change.from)];
  }
}

/** Whether `entries` come in the same order in `menu`, which may hold others between them. */
function isInOrder(entries: Entry[], menu: Entry[]): boolean {
  let found = 0;
  for (const { path } of menu) if (path === entries[found]?.path) found++;
  return found === entries.length;
}
