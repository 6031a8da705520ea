/** An element of the page, as the reader has it while it is open. */
export interface Element {
  tag: string;
  /** Elements are numbered in the page's order. */
  number: number;
  attributes: Record<string, string>;
  parent?: Element;
  /** It is an entry of a menu or a panel, or is in one. */
  isInEntry: boolean;
  /** Its own, and those that it has from the elements around it. */
  hints: number;
  own: number;
  /** The number of the outermost element around it that is named as navigation, or 0. */
  landmark: number;
  /** How many characters of text the page has before it. */
  offset: number;
  /** Its text is for screen readers, or is an icon's name or a count. */
  isUnseen: boolean;
  /** Its text describes a link, and is not that link's label. */
  isDescription: boolean;
}

/** Whether it, or an element around it, has this tag. */
export function isIn(element: Element | undefined, tag: string): boolean {
  for (let one = element; one; one = one.parent) if (one.tag === tag) return true;
  return false;
}

/** How many levels an element stands beneath one around it. */
export function stepsBetween(inner: Element, outer: Element): number {
  let steps = 0;
  for (let one: Element | undefined = inner; one && one !== outer; one = one.parent) steps++;
  return steps;
}

export const LISTS = new Set(["ul", "ol", "menu", "dl"]);
const PAGE_PARTS = new Set(["header", "nav", "footer", "aside", "main"]);
/** Names that change from page to page or from build to build: states, numbers, hashes and styles. */
const UNSTEADY =
  /[^a-z_-]|active|current|open|selected|show|sticky|^(?:is|has|js|css|sc)-|__[a-z]{5}$/i;

/** Where an element stands, as in "header/nav.site-menu/ul.links". It outlasts edits to a menu's entries. */
export function placeOf(element: Element): string {
  const steps: string[] = [];
  let names = 0;
  for (
    let one: Element | undefined = element;
    one?.parent && one.tag !== "body";
    one = one.parent
  ) {
    const { id = "", class: classes = "" } = one.attributes;
    const name = [id, ...classes.split(/\s+/, 8)].find(
      (word) => word && word.length <= 40 && !UNSTEADY.test(word),
    );
    // The two nearest names tell lists apart. Those further out are the likelier to change.
    if (name && names++ < 2) steps.push(`${one.tag}.${name}`);
    else if (one === element || PAGE_PARTS.has(one.tag)) steps.push(one.tag);
  }
  return steps.reverse().join("/") || "body";
}
