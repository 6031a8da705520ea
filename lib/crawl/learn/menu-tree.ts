import { MAX_LEVELS } from "@/lib/plan/bounds";
import type { Place } from "@/lib/plan/values";
import type { SiteItem, Target } from "./site";

/** Where a learned entry came from. */
export interface Origin {
  source:
    "main menu" | "sidebar" | "breadcrumbs" | "footer" | "utility strip" | "page text" | "sitemap";
  /** The path of a page that has the link. */
  foundOn?: string;
  /** Why it may be wrong. */
  unsure?: string;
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
  depth: number;
}

/** The entries learned so far. A page may have several. */
export class MenuTree {
  readonly home: Learned;
  private readonly entries = new Map<Target, Learned[]>();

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

  /** The entry that stands for the page itself: the one with its sub-menu, or else the nearest. */
  ownEntryOf(target: Target): Learned | undefined {
    const entries = this.entriesOf(target);
    if (target === this.home.target || entries.length < 2) return entries[0];
    const rank = ({ children, anchor, depth }: Learned): number =>
      depth + (anchor ? 2 * MAX_LEVELS : 0) - (children.length > 0 ? 4 * MAX_LEVELS : 0);
    return entries.reduce((best, entry) => (rank(entry) < rank(best) ? entry : best));
  }

  add(wanted: Learned, item: Partial<SiteItem>, place: Place, origin: Origin): Learned {
    // A chain of pages that each link to the next may run on for longer than a plan can.
    const parent = wanted.depth < MAX_LEVELS ? wanted : (wanted.parent ?? wanted);
    const { label, target, href, anchor = "" } = item;
    const entry: Learned = {
      label,
      target,
      href,
      anchor,
      place,
      origin,
      parent,
      children: [],
      depth: parent.depth + 1,
    };
    parent.children.push(entry);
    if (target) this.entries.set(target, [...this.entriesOf(target), entry]);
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
