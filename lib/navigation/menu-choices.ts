import { isArrangement, type Arrangement } from "@/lib/plan/decisions";
import { listEntries } from "@/lib/plan/entries";
import type { MenuChoice, MenuTraits } from "@/lib/plan/menu-choice";
import type { Entry } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import type { NavigationEntry } from "./entry";
import { menuFinder, pathOrTarget, traitsOf, type MenuFinder } from "./menu-traits";

/** A menu as a planner's choice leaves it. */
interface ChosenMenu {
  choice: MenuChoice;
  /** The planners' name for a generated menu. */
  title: string | undefined;
  children: Entry[];
}

/** A plan's names and orders of menus, the latest last. */
export function choicesOf({ menuChoices, decisions = [] }: Partial<Plan>): MenuChoice[] {
  return [...(menuChoices?.menus ?? []), ...decisions.filter(isArrangement)];
}

/** A result's tree with the plan's names and orders of menus. No page's clicks change. */
export function applyMenuChoices(tree: Entry, plan: Partial<Plan>): Entry {
  const chosen = matchMenuChoices(tree, choicesOf(plan));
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
export function matchMenuChoices(tree: Entry, choices: MenuChoice[]): Map<Entry, ChosenMenu> {
  const chosen = new Map<Entry, ChosenMenu>();
  if (choices.length === 0) return chosen;

  const find = menuFinder(tree);
  // The closest likeness wins a menu, and then the latest choice.
  const matches = choices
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

/** The decision that gives a menu a name or an order, and keeps whichever of the two is not given. */
export function arrangementOf(
  menu: NavigationEntry,
  wish: { title?: string; order?: NavigationEntry[] },
): Arrangement {
  let section = menu;
  while (section.kind === "menu" && section.parent) section = section.parent;
  const title = wish.title ?? menu.choice?.title;
  const order = wish.order?.filter(({ place }) => place !== "list").map(orderItemOf);

  return {
    kind: "arrange",
    section: section.path ?? "/",
    // With the same traits it takes the place of the decision before it.
    holds: menu.kind === "menu" ? (menu.choice?.holds ?? traitsOf(menu.source)) : undefined,
    title: title || undefined,
    order: order ?? menu.choice?.order,
  };
}

function orderItemOf({ source }: NavigationEntry): string | MenuTraits {
  return source.kind === "menu" ? traitsOf(source) : pathOrTarget(source);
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
