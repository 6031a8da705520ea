import { listEntries } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";

/**
 * A layout as a web team sees its shortcuts. A result moves the entry, since clicks count from its
 * nearest place, and leaves a link behind. Here the entry stays, and the shortcut is the link.
 */
export function withShortcutsAsLinks(tree: Entry): Entry {
  const entries = listEntries(tree).map(({ entry }) => entry);
  const targets = new Set(entries.flatMap((entry) => (isLeftBehind(entry) ? entry.link : [])));
  if (targets.size === 0) return tree;

  const moved = new Map(
    entries.filter(({ path }) => path && targets.has(path)).map((entry) => [entry.path, entry]),
  );
  function copy(entry: Entry): Entry {
    const original = isLeftBehind(entry) && moved.get(entry.link);
    if (original) {
      const { label, place } = entry;
      return {
        ...original,
        label,
        place,
        promoted: undefined,
        children: original.children.map(copy),
      };
    }
    const { path, title, label, children } = entry;
    if (path && moved.has(path))
      return { kind: "link", link: path, title, label, promoted: true, children: [] };
    return { ...entry, children: children.map(copy) };
  }
  return copy(tree);
}

function isLeftBehind(entry: Entry): entry is Extract<Entry, { kind: "link" }> {
  return entry.kind === "link" && entry.path === undefined;
}
