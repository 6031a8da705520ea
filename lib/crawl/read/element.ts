/** An element of the page, as the reader has it while it is open. */
export interface Element {
  tag: string;
  /** Elements are numbered in the page's order. */
  number: number;
  attributes: Record<string, string>;
  /** Its own, and those that it has from the elements around it. */
  hints: number;
  own: number;
  /** Its text is for screen readers, or is an icon's name or a count. */
  isUnseen: boolean;
  /** Its text describes a link, and is not that link's label. */
  isDescription: boolean;
}

export function hasTag(elements: Element[], tag: string): boolean {
  return elements.some((element) => element.tag === tag);
}
