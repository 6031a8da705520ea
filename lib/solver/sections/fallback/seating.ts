import type { Draft } from "../draft";
import type { Item, Problem } from "../problem";

/** The latest depth of an item that may stand anywhere. */
const ANYWHERE = 127;
/** The latest depth of a section whose entries do not fit at any. */
const NOWHERE = -1;

/** What one section lists. */
interface Menu {
  /** By latest depth, how many of its own children have that one. */
  counts: number[];
  /** How many of them may stand anywhere. */
  unbound: number;
  guests: Item[];
}

/**
 * A draft that can be changed one page at a time, and stays one that can be built. It tracks the
 * latest depth at which each item can stand: all is well while home can stand at depth 0.
 */
export class Seating {
  readonly draft: Draft;
  private readonly latest: Int8Array;
  private readonly menus: (Menu | undefined)[];

  /** `draft` must be one that can be built. */
  constructor(
    private readonly problem: Problem,
    { hosts, kept }: Draft,
  ) {
    const { items } = problem;
    this.draft = { hosts: new Map(hosts), kept: new Set(kept) };
    this.latest = new Int8Array(items.length);
    this.menus = new Array<Menu | undefined>(items.length);
    for (const item of items.toReversed()) {
      this.latest[item.index] = this.latestOf(item);
      this.enlist(item, 1);
    }
  }

  /** The section that lists an item. */
  hostOf(item: Item): Item | undefined {
    return this.draft.hosts.get(item) ?? item.parent;
  }

  guestsOf(section: Item): Item[] {
    return this.menus[section.index]?.guests ?? [];
  }

  /** Keeps a page's limit, if that can be done at no other page's cost. */
  keep(page: Item): boolean {
    this.draft.kept.add(page);
    if (this.refresh(page)) return true;
    this.draft.kept.delete(page);
    this.refresh(page);
    return false;
  }

  /** Keeps a page's limit by promoting it, or a section above it, if that does it. */
  keepByPromoting(page: Item, item: Item, host: Item): boolean {
    const formerHost = this.draft.hosts.get(item);
    if (this.move(item, host) && this.keep(page)) return true;
    this.move(item, formerHost);
    return false;
  }

  private move(item: Item, host: Item | undefined): boolean {
    const from = this.hostOf(item);
    this.enlist(item, -1);
    if (host) this.draft.hosts.set(item, host);
    else this.draft.hosts.delete(item);
    this.enlist(item, 1);
    this.refresh(from);
    return this.refresh(this.hostOf(item));
  }

  /** Carries a change up the breadcrumb trail for as far as it matters. */
  private refresh(changed: Item | undefined): boolean {
    for (let item = changed; item; item = this.hostOf(item)) {
      const latest = this.latestOf(item);
      if (latest === this.latest[item.index]) break;
      this.enlist(item, -1);
      this.latest[item.index] = latest;
      this.enlist(item, 1);
    }
    return this.latest[0] >= 0;
  }

  /** Adds an item to the menu that lists it, or takes it out. */
  private enlist(item: Item, change: 1 | -1): void {
    const host = this.hostOf(item);
    if (!host) return;
    const menu = (this.menus[host.index] ??= { counts: [], unbound: 0, guests: [] });
    const latest = Math.max(0, this.latest[item.index]);
    if (host !== item.parent) {
      if (change > 0) menu.guests.push(item);
      else menu.guests.splice(menu.guests.indexOf(item), 1);
    } else if (latest === ANYWHERE) menu.unbound += change;
    else {
      while (menu.counts.length <= latest) menu.counts.push(0);
      menu.counts[latest] += change;
    }
  }

  private latestOf(item: Item): number {
    const own = this.draft.kept.has(item) ? item.limit : ANYWHERE;
    const menu = this.menus[item.index];
    if (!menu) return own;

    const { menuWidth, promotions } = this.problem.settings;
    const { guests } = menu;
    let latest = Math.min(own, latestFit(menu, item.width - guests.length, menuWidth));
    if (guests.length > 0) {
      latest = Math.min(
        latest,
        promotions.findLastIndex((cap) => cap >= guests.length),
      );
      for (const guest of guests) latest = Math.min(latest, this.latest[guest.index] - 1);
    }
    return Math.max(NOWHERE, latest);
  }
}

/** The greatest depth of a section at which its own children fit in `places`, by Kraft's inequality. */
function latestFit({ counts, unbound }: Menu, places: number, menuWidth: number): number {
  if (places < 1) return NOWHERE;
  const earliest = counts.findIndex((count) => count > 0);
  if (earliest < 0) return ANYWHERE;

  let needed = Math.sign(unbound);
  for (let depth = counts.length - 1; depth > 0; depth--) {
    needed = counts[depth] + Math.ceil(needed / menuWidth);
    if (depth <= earliest && needed <= places) return depth - 1;
  }
  return NOWHERE;
}
