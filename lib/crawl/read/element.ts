/** An element of the page, as the reader has it while it is open. */
export interface Element {
  tag: string;
  /** Elements are numbered in the page's order. */
  number: number;
  attributes: Record<string, string>;
  /** Its own, and those that it has from the elements around it. */
  hints: number;
  own: number;
}

export function hasTag(elements: Element[], tag: string): boolean {
  return elements.some((element) => element.tag === tag);
}
