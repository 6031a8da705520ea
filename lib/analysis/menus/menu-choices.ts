import { listEntries, type Placement } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";
import type { MenuChoice, MenuChoices, MenuTraits } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { menuFinder, pathOrTarget, traitsOf, type MenuFinder } from "./menu-traits";

/** A menu as a planner's choice leaves it. */
interface ChosenMenu {
  choice: MenuChoice;
  /** The planners' name for a generated menu. */
  title: string | undefined;
  children: Entry[];
}

/** The layout with its menus renamed and reordered. No page's clicks change. */
export function applyMenuChoices(tree: Entry, choices: MenuChoices | undefined): Entry {
  const chosen = matchMenuChoices(tree, choices);
  if (chosen.size === 0) return tree;

  const copies = new Map<Entry, Entry>();
  for (const { entry } of listEntries(tree).reverse()) {
    const { title, children = entry.children } = { ...chosen.get(entry) };
    const copied = children.map((child) => copies.get(child) ?? child);
    const named = title && { title, label: title, toCheck: undefined };
    if (children.length > 0) copies.set(entry, { ...entry, ...named, children: copied });
  }
  return copies.get(tree) ?? tree;
}

/** The menus of this layout that a choice applies to. The other choices wait for a later layout. */
export function matchMenuChoices(
  tree: Entry,
  choices: MenuChoices | undefined,
): Map<Entry, ChosenMenu> {
  const chosen = new Map<Entry, ChosenMenu>();
  if (!choices?.menus.length) return chosen;

  const find = menuFinder(tree);
  // The closest likeness wins a menu, and then the latest choice.
  const matches = choices.menus
    .toReversed()
    .flatMap((choice) => find(choice).map((match) => ({ ...match, choice })))
    .sort((a, b) => b.likeness - a.likeness);
  const used = new Set<MenuChoice>();
  for (const { menu, choice } of matches) {
    if (chosen.has(menu) || used.has(choice)) continue;
    used.add(choice);
    const title = menu.kind === "menu" ? choice.title : undefined;
    chosen.set(menu, { choice, title, children: reorder(menu.children, choice, find) });
  }
  return chosen;
}

/** Records a name or an order for a menu, in a form that a later layout can be matched with. */
export function chooseMenu(
  menu: Placement,
  { title, order }: { title?: string; order?: Entry[] },
): MenuChoice {
  let section = menu;
  while (section.entry.kind === "menu" && section.parent) section = section.parent;
  return {
    section: section.entry.path ?? "/",
    ...(menu.entry.kind === "menu" && { holds: traitsOf(menu.entry) }),
    ...(title && { title }),
    ...(order && { order: order.filter(({ place }) => place !== "list").map(orderItemOf) }),
  };
}

function orderItemOf(entry: Entry): string | MenuTraits {
  return entry.kind === "menu" ? traitsOf(entry) : pathOrTarget(entry);
}

/** Puts `next` in the place of `previous`. With no `next`, the menu is left as it was solved. */
export function replaceChoice(
  { menus }: MenuChoices,
  previous: MenuChoice | undefined,
  next: MenuChoice | undefined,
): MenuChoices {
  const others = menus.filter((choice) => choice !== previous);
  return { menus: next ? [...others, next] : others };
}

/** The entries that the choice knows swap places among themselves; newcomers keep theirs. */
function reorder(children: Entry[], { section, order }: MenuChoice, find: MenuFinder): Entry[] {
  if (!order) return children;
  const listed = new Set(children);
  const byKey = new Map(
    children.map((child) => [child.kind !== "menu" && pageKey(pathOrTarget(child)), child]),
  );
  const known = new Set<Entry>();
  for (const item of order) {
    const entry =
      typeof item === "string"
        ? byKey.get(pageKey(item))
        : find({ section, holds: item }).find(({ menu }) => listed.has(menu))?.menu;
    if (entry) known.add(entry);
  }
  const inOrder = [...known];
  let next = 0;
  return children.map((child) => (known.has(child) ? inOrder[next++] : child));
}
