import { Hint, OWN_HINTS } from "./hints";

/** How far a page has been read. */
export interface Extent {
  /** Characters of text. */
  length: number;
  links: number;
}

/** An element that holds this share of both the text and the links stands around the whole page. */
const WHOLE_PAGE = 0.9;
const PARTS = new Set(["header", "nav", "footer", "aside", "article"]);

/**
 * Finds the elements that stand around the whole page under the name of one part of it, such as
 * `<div class="slider-layout">`. Their names say nothing of the links in them.
 */
export class Wrappers {
  /** Each holds the one before it. */
  private largest: (Extent & { element: number })[] = [];

  close(element: number, tag: string, hints: number, start: Extent, end: Extent): void {
    // Some frameworks put the menus in <main> too. Only a skip link then comes before it.
    const mayWrap =
      tag === "main" ? start.links <= 1 : !PARTS.has(tag) && hints & ~OWN_HINTS & ~Hint.content;
    if (!mayWrap) return;
    const held = { element, length: end.length - start.length, links: end.links - start.links };
    if (isWhole(held, end))
      this.largest = [...this.largest.filter((one) => isWhole(one, end)), held];
  }

  /** Their numbers, once the whole page is read. */
  found(page: Extent): Set<number> {
    return new Set(this.largest.flatMap((one) => (isWhole(one, page) ? one.element : [])));
  }
}

function isWhole(held: Extent, page: Extent): boolean {
  return (
    held.links > 0 &&
    held.length >= WHOLE_PAGE * page.length &&
    held.links >= WHOLE_PAGE * page.links
  );
}
