import { useMemo, useState } from "react";
import type { Bindings } from "@/components/pages/chord";
import { entriesAbove, listOpen, type NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";

/** A longer menu starts folded: it would dwarf the rest. A site with so few entries starts unfolded. */
const LONGEST_OPEN_AT_FIRST = 20;
const SMALL_SITE = 60;

/** What is unfolded and what is selected. */
export interface Browsing {
  /** The entries that show beneath one. A new function whenever that changes. */
  childrenOf: (entry: NavigationEntry) => NavigationEntry[];
  /** The selected entry that the keys go on from. */
  current: NavigationEntry | undefined;
  /** In menu order. */
  selected: NavigationEntry[];
  setOpen: (entry: NavigationEntry, open: boolean) => void;
  openAll: (open: boolean) => void;
  select: (entry: NavigationEntry | undefined) => void;
  /** Adds an entry to the selection, or takes it out. */
  toggle: (entry: NavigationEntry) => void;
  /** Selects the entry with this id, now or once it has come, and unfolds the menus that lead to it. */
  reveal: (id: string) => void;
  keys: Bindings;
}

interface Folding {
  all?: boolean;
  byId: ReadonlyMap<string, boolean>;
  /** The menus above it are unfolded only until the next, so that a search leaves no trail of them. */
  revealed?: string;
}

export function useBrowsing(navigation: Navigation): Browsing {
  const [folding, setFolding] = useState<Folding>({ byId: new Map() });
  const [ids, setIds] = useState<string[]>([]);

  const { way, childrenOf, rows } = useMemo(() => {
    const { all, byId, revealed } = folding;
    const { home } = navigation;
    const target = revealed === undefined ? undefined : navigation.entries.get(revealed);
    const way = target ? entriesAbove(target) : [];
    const isOpen = (entry: NavigationEntry): boolean =>
      !entry.parent ||
      way.includes(entry) ||
      (byId.get(entry.id) ?? all ?? startsOpen(entry, home));
    const childrenOf: Browsing["childrenOf"] = (entry) => (isOpen(entry) ? entry.children : []);
    return { way, childrenOf, rows: listOpen(home, isOpen) };
  }, [navigation, folding]);

  const selected = useMemo(
    () => (ids.length > 0 ? rows.filter(({ id }) => ids.includes(id)) : []),
    [rows, ids],
  );
  const current = selected.find(({ id }) => id === ids.at(-1)) ?? selected.at(-1);

  function setOpen(entry: NavigationEntry, open: boolean): void {
    const byId = new Map(folding.byId);
    for (const { id } of way) byId.set(id, true);
    setFolding({ all: folding.all, byId: byId.set(entry.id, open) });
  }

  const select: Browsing["select"] = (entry) => setIds(entry ? [entry.id] : []);
  const from = current ?? navigation.home;
  const isOpen = childrenOf(from).length > 0;
  const rowAt = (step: number): NavigationEntry => rows[rows.indexOf(from) + step] ?? from;
  function extendTo({ id }: NavigationEntry): void {
    // Going back the way that it came shrinks the selection.
    setIds(ids.at(-2) === id ? ids.slice(0, -1) : [...ids.filter((other) => other !== id), id]);
  }

  return {
    childrenOf,
    current,
    selected,
    setOpen,
    openAll: (all) => setFolding({ all, byId: new Map() }),
    select,
    toggle: ({ id }) =>
      setIds(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]),
    reveal(id) {
      setFolding((earlier) => ({ ...earlier, revealed: id }));
      setIds([id]);
    },
    keys: {
      ArrowUp: () => select(rowAt(-1)),
      ArrowDown: () => select(rowAt(1)),
      "Shift+ArrowUp": () => extendTo(rowAt(-1)),
      "Shift+ArrowDown": () => extendTo(rowAt(1)),
      ArrowLeft: () => (isOpen && from.parent ? setOpen(from, false) : select(from.parent ?? from)),
      ArrowRight: () => (isOpen ? select(from.children[0]) : setOpen(from, true)),
      Home: () => select(rows[0]),
      End: () => select(rows.at(-1)),
      Escape: () => select(undefined),
    },
  };
}

function startsOpen(entry: NavigationEntry, home: NavigationEntry): boolean {
  const { group, parent, children } = entry;
  if (group === "list" || group === "none" || children.length > LONGEST_OPEN_AT_FIRST) return false;
  return (
    home.pagesBeneath <= SMALL_SITE || parent === home || parent?.group === "footer" || entry.column
  );
}
