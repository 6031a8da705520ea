import type { Item, Problem } from "./problem";
import type { Span } from "./row-list";

/** Children with no limit beneath them, and the same limit of their own. The costliest are first. */
export interface PageClass {
  limit: number;
  pages: Item[];
}

/** An item with limits beneath it. */
export interface Section {
  item: Item;
  /** Its own limit, or Infinity. */
  limit: number;
  /** The greatest limit beneath it. From this depth on, sinking further changes nothing there. */
  reach: number;
  subsections: Section[];
  /** By rising limit. */
  classes: PageClass[];
  /** By depth, the least cost of all beneath it for each row of slots that it borrows. */
  tables: (Span | undefined)[];
}

/** Sorts a problem into sections, leaving out the limits above `horizon`. Home is first. */
export function listSections({ items, ranked }: Problem, horizon: number): Section[] {
  const limitOf = (item: Item): number => (item.limit <= horizon ? item.limit : Infinity);

  const reaches = new Int32Array(items.length);
  for (let index = items.length - 1; index > 0; index--) {
    const { parent, limit } = items[index];
    const reach = Math.max(reaches[index], limit <= horizon ? limit : 0);
    if (parent && reach > reaches[parent.index]) reaches[parent.index] = reach;
  }

  const sections = new Map<Item | undefined, Section>();
  for (const item of items) {
    const reach = reaches[item.index];
    if (item.parent && reach === 0) continue;
    const limit = limitOf(item);
    const section = { item, limit, reach, subsections: [], classes: [], tables: [] };
    sections.get(item.parent)?.subsections.push(section);
    sections.set(item, section);
  }

  for (const page of ranked.concat(items.filter((item) => item.limit === Infinity))) {
    const classes = reaches[page.index] === 0 && sections.get(page.parent)?.classes;
    if (!classes) continue;
    const limit = limitOf(page);
    const known = classes.find((pageClass) => pageClass.limit === limit);
    if (known) known.pages.push(page);
    else classes.push({ limit, pages: [page] });
  }
  for (const { classes } of sections.values()) classes.sort((a, b) => a.limit - b.limit);
  return [...sections.values()];
}
