import type { Item, Problem } from "./problem";
import type { Span } from "./tables/row-list";

/** Children with no limit beneath them, and the same limit of their own. The costliest are first. */
export interface PageClass {
  limit: number;
  pages: Item[];
}

/** An item, and the limits at stake in it. */
export interface Section {
  item: Item;
  /** Its own limit, or Infinity. */
  limit: number;
  /** The greatest limit beneath it, or 0. From this depth on, sinking changes nothing there. */
  reach: number;
  /** The children with a limit beneath them. */
  subsections: Section[];
  /** The other children, its plain pages, by rising limit. */
  classes: PageClass[];
  /** By depth, the least cost of all beneath it for each row of slots that it borrows. */
  tables: (Span | undefined)[];
}

export function newSection(item: Item, limit: number, reach: number): Section {
  return { item, limit, reach, subsections: [], classes: [], tables: [] };
}

/** None for a plain page, or if it is not worked out yet. */
export function tableAt(section: Section, depth: number): Span | undefined {
  return section.tables[Math.min(depth, section.reach)];
}

/** Sorts a problem into sections, home first. Limits above `horizon` are left out. */
export function buildSections({ items, ranked }: Problem, horizon: number): Section[] {
  const limitOf = ({ limit }: Item): number => (limit <= horizon ? limit : Infinity);

  const reaches = new Int32Array(items.length);
  for (let index = items.length - 1; index > 0; index--) {
    const { parent, limit } = items[index];
    const reach = Math.max(reaches[index], limit <= horizon ? limit : 0);
    if (parent && reach > reaches[parent.index]) reaches[parent.index] = reach;
  }

  const sections = new Array<Section | undefined>(items.length);
  sections[0] = newSection(items[0], Infinity, reaches[0]);
  for (const item of items) {
    if (!item.parent || reaches[item.index] === 0) continue;
    const section = (sections[item.index] = newSection(item, limitOf(item), reaches[item.index]));
    sections[item.parent.index]?.subsections.push(section);
  }

  const file = (page: Item): void => {
    const section = page.parent && sections[page.parent.index];
    if (section && !sections[page.index]) classOf(section, limitOf(page)).pages.push(page);
  };
  for (const page of ranked) file(page);
  for (const page of items) if (page.limit === Infinity) file(page);
  return sections.filter((section) => section !== undefined);
}

function classOf({ classes }: Section, limit: number): PageClass {
  let place = 0;
  while (place < classes.length && classes[place].limit < limit) place++;
  if (classes[place]?.limit !== limit) classes.splice(place, 0, { limit, pages: [] });
  return classes[place];
}
