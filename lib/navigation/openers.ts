import { pageKey } from "@/lib/plan/urls";
import type { NavigationEntry } from "./entry";

/**
 * A result has each page at its nearest place, since clicks count from there. This puts each sub-menu
 * where a visitor opens it. `entries` have no groups yet.
 */
export function settleOpeners(entries: NavigationEntry[]): void {
  const links = entries.filter(
    ({ source }) => source.kind === "link" && (source.opens || source.path === undefined),
  );
  if (links.length === 0) return;

  const byKey = new Map<string, NavigationEntry>();
  for (const entry of entries) {
    if (entry.parent && entry.path !== undefined) byKey.set(pageKey(entry.path), entry);
  }
  const targetOf = ({ link }: NavigationEntry): NavigationEntry | undefined =>
    link?.startsWith("/") ? byKey.get(pageKey(link)) : undefined;

  const opened = new Set<NavigationEntry>();
  const [leftBehind, openers] = [true, false].map((wanted) =>
    links.filter(({ path }) => (path === undefined) === wanted),
  );
  for (const link of leftBehind) {
    const target = targetOf(link);
    if (!target) continue;
    makeShortcut(link, target);
    byKey.set(pageKey(link.id), link);
  }
  for (const link of openers) {
    const target = targetOf(link);
    // A link inside the menu that it opens would leave that menu with no way in.
    if (!target || opened.has(target) || isBeneath(link, target)) continue;
    opened.add(target);
    moveChildren(target, link, ({ place }) => place === "menu");
    link.nearest = target.nearest ?? target;
  }
}

/** The page goes back to where it stood, with all beneath it, and the promoted entry becomes the link. */
function makeShortcut(page: NavigationEntry, shortcut: NavigationEntry): void {
  const { id, kind, path, title, clicks, choice, source } = shortcut;
  Object.assign(shortcut, {
    id: `shortcut ${id}`,
    kind: "link",
    path: undefined,
    link: path,
    choice: undefined,
    source: page.source,
  });
  Object.assign(page, { id, kind, path, link: undefined, title, clicks, choice, source });
  page.nearest = shortcut;
  moveChildren(shortcut, page, () => true);
}

function moveChildren(
  from: NavigationEntry,
  to: NavigationEntry,
  isMoved: (child: NavigationEntry) => boolean,
): void {
  to.children = from.children.filter(isMoved);
  from.children = from.children.filter((child) => !isMoved(child));
  for (const child of to.children) child.parent = to;
}

function isBeneath(entry: NavigationEntry, top: NavigationEntry): boolean {
  for (let above = entry.parent; above; above = above.parent) if (above === top) return true;
  return false;
}
