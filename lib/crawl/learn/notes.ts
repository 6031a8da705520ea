import type { Item } from "../read/nesting";
import type { ReadPage } from "../read/read-page";

/** An item, with numbers for its address and its children. -1 is no address. */
export type KeptItem = [label: string, address: number, children: number[]];

export interface KeptBlock {
  items: number[];
  hints: number;
  landmark: number;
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
  pages: KeptPage[];
}

/** A page with more lists than this has them in its text, where no menu is. */
const MOST_BLOCKS = 40;

/** What is kept of the pages read. An address or an item that many pages have is kept once. */
export class Notes {
  private readonly addressIds: Map<string, number>;
  private readonly itemIds: Map<string, number>;
  private readonly lists = new Map<string, number[]>();

  constructor(readonly site: KeptSite = { addresses: [], items: [], pages: [] }) {
    this.addressIds = new Map(site.addresses.map((address, id) => [address, id]));
    this.itemIds = new Map(site.items.map((item, id) => [keyOf(item), id]));
  }

  add({ url, title, heading, noindex, hasScripts, blocks, links, length }: ReadPage): void {
    const half = MOST_BLOCKS / 2;
    const kept =
      blocks.length > MOST_BLOCKS ? [...blocks.slice(0, half), ...blocks.slice(-half)] : blocks;
    this.site.pages.push({
      address: this.addressId(url),
      title: title && detached(title),
      heading: heading && detached(heading),
      noindex,
      hasScripts,
      blocks: kept.map(({ items, hints, landmark, offset }) => ({
        items: this.listOf(items),
        hints,
        landmark,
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

  private itemId({ label, address, children }: Item): number {
    const item: KeptItem = [
      label,
      address === undefined ? -1 : this.addressId(address),
      children.map((child) => this.itemId(child)),
    ];
    let id = this.itemIds.get(keyOf(item));
    if (id === undefined) {
      item[0] = detached(label);
      this.itemIds.set(keyOf(item), (id = this.site.items.push(item) - 1));
    }
    return id;
  }

  private addressId(address: string): number {
    let id = this.addressIds.get(address);
    if (id === undefined)
      this.addressIds.set(address, (id = this.site.addresses.push(address) - 1));
    return id;
  }
}

function keyOf([label, address, children]: KeptItem): string {
  return `${address} ${children.join()} ${label}`;
}

/** A piece of a string keeps the whole of it alive, and the whole is a page's HTML. */
function detached(text: string): string {
  return JSON.parse(JSON.stringify(text));
}
