import { useId, useMemo, useState, type HTMLAttributes, type KeyboardEvent } from "react";
import { entriesAbove, listOpen, type NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { countOf } from "@/lib/plan/words";
import { MARKS } from "./marks";

/** A longer menu starts closed: it would dwarf the rest. */
const LONGEST_OPEN_AT_FIRST = 20;

type Attributes = HTMLAttributes<HTMLElement>;

/** What is open and what is selected, shared by the diagram and the outline. */
export interface Browsing {
  /** The entries that show, in menu order. */
  rows: NavigationEntry[];
  selected: NavigationEntry | undefined;
  isOpen: (item: NavigationEntry) => boolean;
  openAll: (open: boolean) => void;
  /** Selects an entry, and opens the menus that lead to it. */
  reveal: (item: NavigationEntry) => void;
  /** These make an ARIA tree of elements that are not nested, and not all rendered. */
  treeProps: Attributes;
  itemProps: (item: NavigationEntry) => Attributes;
}

interface Openness {
  all?: boolean;
  byId: ReadonlyMap<string, boolean>;
  /** Opened only to show the latest find, so that a search does not leave a trail of open menus. */
  revealed?: string[];
}

export function useBrowsing(
  navigation: Navigation,
  onMove: ((item: NavigationEntry, step: number) => void) | undefined,
): Browsing {
  const prefix = useId();
  const [openness, setOpenness] = useState<Openness>({ byId: new Map() });
  const [selectedId, setSelectedId] = useState<string>();

  const rows = useMemo(
    () => listOpen(navigation.home, (item) => isOpenIn(openness, item)),
    [navigation, openness],
  );
  const isOpen = (item: NavigationEntry): boolean => isOpenIn(openness, item);
  const wanted = selectedId === undefined ? undefined : navigation.entries.get(selectedId);
  // An entry that is out of sight hands the selection to the closed menu that hides it.
  const selected = wanted && (entriesAbove(wanted).find((item) => !isOpen(item)) ?? wanted);
  const domId = (item: NavigationEntry): string => prefix + item.id.replace(/\s/g, "_");

  function setOpen(item: NavigationEntry, open: boolean): void {
    const byId = new Map(openness.byId);
    for (const id of openness.revealed ?? []) byId.set(id, true);
    setOpenness({ all: openness.all, byId: byId.set(item.id, open) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    const item = selected ?? navigation.home;
    const index = rows.indexOf(item);
    const select = (next: NavigationEntry | undefined): void => setSelectedId((next ?? item).id);
    const canClose = item.parent && item.children.length > 0 && isOpen(item);
    const keys: Record<string, (() => void) | undefined> = event.altKey
      ? { ArrowUp: () => onMove?.(item, -1), ArrowDown: () => onMove?.(item, 1) }
      : {
          ArrowUp: () => select(rows[index - 1]),
          ArrowDown: () => select(rows[index + 1]),
          ArrowLeft: () => (canClose ? setOpen(item, false) : select(item.parent)),
          ArrowRight: () => (isOpen(item) ? select(item.children[0]) : setOpen(item, true)),
          Home: () => select(rows[0]),
          End: () => select(rows.at(-1)),
          Enter: () => setOpen(item, !isOpen(item)),
          Escape: () => setSelectedId(undefined),
        };
    const act = keys[event.key];
    if (!act) return;
    event.preventDefault();
    act();
  }

  return {
    rows,
    selected,
    isOpen,
    openAll: (all) => setOpenness({ all, byId: new Map() }),
    reveal: (item) => {
      setOpenness({ ...openness, revealed: entriesAbove(item).map(({ id }) => id) });
      setSelectedId(item.id);
    },
    treeProps: {
      role: "tree",
      tabIndex: 0,
      "aria-activedescendant": selected && domId(selected),
      onKeyDown,
      onFocus: ({ target }) => {
        if (!selected && target.matches(":focus-visible")) setSelectedId(navigation.home.id);
      },
    },
    itemProps: (item) => ({
      id: domId(item),
      role: "treeitem",
      "aria-label": labelOf(item),
      "aria-level": item.level + 1,
      "aria-posinset": item.position + 1,
      "aria-setsize": item.parent?.children.length ?? 1,
      "aria-expanded": item.children.length > 0 ? isOpen(item) : undefined,
      "aria-selected": item === selected,
      onClick: ({ target }) => {
        if (isToggle(target)) setOpen(item, !isOpen(item));
        setSelectedId(item.id);
      },
      onDoubleClick: ({ target }) => {
        if (!isToggle(target)) setOpen(item, !isOpen(item));
      },
    }),
  };
}

function isOpenIn({ all, byId, revealed }: Openness, item: NavigationEntry): boolean {
  if (!item.parent || revealed?.includes(item.id)) return true;
  const isFolded = item.group === "list" || item.group === "none";
  const atFirst = item.level === 1 && !isFolded && item.children.length <= LONGEST_OPEN_AT_FIRST;
  return byId.get(item.id) ?? all ?? atFirst;
}

function isToggle(target: EventTarget): boolean {
  return target instanceof Element && target.closest("[data-toggle]") !== null;
}

function labelOf(item: NavigationEntry): string {
  const marks = item.marks.map((mark) => MARKS[mark].label);
  const missed = item.missedBeneath ? `${countOf(item.missedBeneath, "limit")} missed beneath` : [];
  return [item.label, ...marks].concat(missed).join(", ");
}
