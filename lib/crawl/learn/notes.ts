import { LISTS, placeOf } from "../read/element";
import type { Block, Item } from "../read/parts";
import type { ReadPage } from "../read/read-page";

/** An item, with numbers for its address and its children. -1 is no address. */
export type KeptItem = [label: string, address: number, children: number[], isColumn?: 1];

export interface KeptBlock {
  /** Where it stands in the markup. Only the first pages have it. */
  key?: string;
  items: number[];
  hints: number;
  landmark: number;
  /** It is a list element, and not links in a box. */
  isList?: boolean;
  /** The share of the page's text that stands before it. */
  position: number;
}

export interface KeptPage extends Pick<ReadPage, "title" | "heading" | "noindex" | "hasScripts"> {
  address: number;
  blocks: KeptBlock[];
  links: Int32Array | number[];
}

export interface KeptSite {
  addresses: string[];
  items: KeptItem[];
  /** Why items head their children, by the items' numbers. Only the first few have it. */
  why?: Record<number, string[]>;
  pages: KeptPage[];
}

/** A page with more lists than this has them in its text, where no menu is. */
const MOST_BLOCKS = 40;
/** No menu has more entries side by side than this. */
const WIDEST_MENU = 2000;
/** The menus are read first, so the first items are theirs. */
const MOST_EXPLAINED = 20_000;
/** The menus around every page are read from one of this many first pages. */
export const FIRST_PAGES = 4;

/** What is kept of the pages read. An address or an item that many pages have is kept once. */
export class Notes {
  private readonly addressIds: Map<string, number>;
  private readonly itemIds: Map<string, number>;
  /** A dropdown that a page repeats is the same object each time. */
  private readonly known = new WeakMap<Item, number>();
  private readonly lists = new Map<string, number[]>();

  constructor(readonly site: KeptSite = { addresses: [], items: [], pages: [] }) {
    this.addressIds = new Map(site.addresses.map((address, id) => [address, id]));
    this.itemIds = new Map(site.items.map((item, id) => [keyOf(item), id]));
  }

  add({ url, title, heading, noindex, hasScripts, blocks, links, length }: ReadPage): void {
    const half = MOST_BLOCKS / 2;
    const lists = blocks.filter(({ items }) => items.length <= WIDEST_MENU);
    const kept =
      lists.length > MOST_BLOCKS ? [...lists.slice(0, half), ...lists.slice(-half)] : lists;
    const keys = this.site.pages.length < FIRST_PAGES ? keysOf(kept) : [];
    this.site.pages.push({
      address: this.addressId(url),
      title: title && detached(title),
      heading: heading && detached(heading),
      noindex,
      hasScripts,
      blocks: kept.map(({ items, hints, landmark, offset, holder }, place) => ({
        key: keys[place],
        items: this.listOf(items),
        hints,
        landmark,
        isList: LISTS.has(holder.tag) || undefined,
        position: Math.round((100 * offset) / Math.max(1, length)) / 100,
      })),
      links: Int32Array.from(links, (link) => this.addressId(link)),
    });
  }

  private listOf(items: Item[]): number[] {
    const ids = items.map((item) => this.itemId(item));
    const key = ids.join();
    if (!this.lists.has(key)) this.lists.set(key, ids);
    return this.lists.get(key) ?? ids;
  }

  private itemId(given: Item): number {
    const { label, address, children, isColumn, why } = given;
    const known = children.length > 0 ? this.known.get(given) : undefined;
    if (known !== undefined) return known;
    const item: KeptItem = [
      label,
      address === undefined ? -1 : this.addressId(address),
      children.slice(0, WIDEST_MENU).map((child) => this.itemId(child)),
    ];
    if (isColumn) item[3] = 1;
    let id = this.itemIds.get(keyOf(item));
    if (id === undefined) {
      item[0] = detached(label);
      this.itemIds.set(keyOf(item), (id = this.site.items.push(item) - 1));
      if (why && id < MOST_EXPLAINED) (this.site.why ??= {})[id] = why;
    }
    if (children.length > 0) this.known.set(given, id);
    return id;
  }

  private addressId(address: string): number {
    let id = this.addressIds.get(address);
    if (id === undefined)
      this.addressIds.set(address, (id = this.site.addresses.push(address) - 1));
    return id;
  }
}

/** Lists that stand alike are numbered, from the second on. */
function keysOf(blocks: Block[]): string[] {
  const places = blocks.map(({ holder }) => placeOf(holder));
  return places.map((place, index) => {
    const before = places.slice(0, index).filter((other) => other === place).length;
    return detached(before > 0 ? `${place}~${before + 1}` : place);
  });
}

function keyOf([label, address, children, isColumn]: KeptItem): string {
  return `${address} ${children.join()} ${isColumn ?? 0} ${label}`;
}

/** A piece of a string keeps the whole of it alive, and the whole is a page's HTML. */
function detached(text: string): string {
  return JSON.parse(JSON.stringify(text));
}
