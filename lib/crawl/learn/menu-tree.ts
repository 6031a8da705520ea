import { MAX_LEVELS } from "@/lib/plan/bounds";
import type { Place } from "@/lib/plan/values";
import { IS_PARTIAL } from "../read/sub-menu";
import type { SiteItem, Target } from "./site";

/** Where a learned entry came from. */
export interface Origin {
  source:
    "main menu" | "sidebar" | "breadcrumbs" | "footer" | "utility strip" | "page text" | "sitemap";
  /** The path of a page that has the link. */
  foundOn?: string;
  /** Why it may be wrong. */
  unsure?: string;
  /** Set if its sub-menu also shows entries that lead nowhere, which the plan lacks. */
  isPartial?: boolean;
}

export interface Learned {
  /** The site's own words for it, if a menu has it. */
  label: string | undefined;
  /** None for a heading. */
  target: Target | undefined;
  href?: string;
  anchor: string;
  place: Place;
  origin: Origin;
  parent: Learned | undefined;
  children: Learned[];
  /** In clicks from home. */
  depth: number;
  /** Its parent's panel shows it as a titled column. */
  isColumn?: boolean;
  /** It is a link that shows the sub-menu of its target, whose own entry is nearer to home. */
  opens?: boolean;
}

/** The entries learned so far. A page may have several. */
export class MenuTree {
  readonly home: Learned;
  private readonly entries = new Map<Target, Learned[]>();

  private readonly owners = new Map<Target, Learned>();

  constructor(target: Target) {
    const facts = {
      label: undefined,
      target,
      anchor: "",
      place: "menu",
      parent: undefined,
    } as const;
    this.home = { ...facts, origin: { source: "main menu" }, children: [], depth: 0 };
    this.entries.set(target, [this.home]);
  }

  /** Every entry, in menu order. */
  all(from = this.home): Learned[] {
    return [from, ...from.children.flatMap((child) => this.all(child))];
  }

  has(target: Target): boolean {
    return this.entries.has(target);
  }

  entriesOf(target: Target | undefined): Learned[] {
    return (target && this.entries.get(target)) ?? [];
  }

  /**
   * The entry that stands for the page itself: the nearest in the header's menus. For a page that has
   * none there, it is the one with its sub-menu, or else the nearest.
   */
  ownEntryOf(target: Target): Learned | undefined {
    const entries = this.entriesOf(target);
    if (target === this.home.target || entries.length < 2) return entries[0];
    const own =
      this.owners.get(target) ??
      entries.reduce((best, entry) => (isBefore(entry, best) ? entry : best));
    this.owners.set(target, own);
    return own;
  }

  /** Gives each page's sub-menu to its own entry. The link that the site shows it under `opens` it. */
  gatherSubMenus(): void {
    for (const [target, entries] of this.entries) {
      const own = this.ownEntryOf(target);
      const holder = entries.find(({ children }) => children.length > 0);
      if (!own || !holder || target.path === undefined || own.children.length > 0) continue;
      if (holder.isColumn || isBeneath(own, holder)) {
        this.owners.set(target, holder);
        continue;
      }
      holder.opens = true;
      own.children = holder.children.splice(0);
      for (const child of own.children) child.parent = own;
      for (const entry of this.all(own).slice(1)) entry.depth = depthUnder(entry.parent ?? own);
    }
  }

  add(wanted: Learned, item: Partial<SiteItem>, place: Place, origin: Origin): Learned {
    // A chain of pages that each link to the next may run on for longer than a plan can.
    const parent = wanted.depth < MAX_LEVELS - 1 ? wanted : (wanted.parent ?? wanted);
    const { label, target, href, anchor = "" } = item;
    const entry: Learned = {
      label,
      target,
      href,
      anchor,
      place,
      origin: item.why?.includes(IS_PARTIAL) ? { ...origin, isPartial: true } : origin,
      parent,
      children: [],
      depth: depthUnder(parent),
      isColumn: item.isColumn && origin.source === "main menu" && parent.parent === this.home,
    };
    parent.children.push(entry);
    if (target && this.entries.get(target)?.push(entry) === undefined)
      this.entries.set(target, [entry]);
    if (target) this.owners.delete(target);
    return entry;
  }

  /** Adds items as they stand, but for any that the menu has already under the same name. */
  addAll(parent: Learned, items: SiteItem[], place: Place, origin: Origin): void {
    for (const item of items) {
      const twin = parent.children.find(
        (entry) =>
          entry.place === place &&
          entry.target === item.target &&
          (entry.label === item.label || (place !== "menu" && entry.anchor === item.anchor)),
      );
      this.addAll(twin ?? this.add(parent, item, place, origin), item.children, "menu", origin);
    }
  }
}

export function isSiteWide({ place }: Learned): boolean {
  return place === "footer" || place === "utility";
}

function depthUnder({ depth, isColumn }: Learned): number {
  return isColumn ? depth : depth + 1;
}

function isBeneath({ parent }: Learned, above: Learned): boolean {
  return parent !== undefined && (parent === above || isBeneath(parent, above));
}

/** Whether one entry of a page has a better claim than another to be the page's own. */
function isBefore(one: Learned, other: Learned): boolean {
  const [first, second] = [one, other].map(({ origin, anchor, depth, children }) => {
    const isInHeader = origin.source === "main menu" || origin.source === "utility strip";
    const isBare = Number(children.length === 0);
    const isPart = Number(anchor !== "" && children.length === 0);
    return isInHeader ? [isPart, 0, depth, isBare] : [isPart, 1, isBare, depth];
  });
  const place = first.findIndex((rank, index) => rank !== second[index]);
  return place >= 0 && first[place] < second[place];
}
