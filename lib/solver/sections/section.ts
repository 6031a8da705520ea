import type { Node, Problem } from "@/lib/rules/problem";
import type { Span } from "./tables/row-list";

/** Children with no limit beneath them, and the same limit of their own. The costliest are first. */
export interface PageClass {
  limit: number;
  /** They may go into generated menus. If not, they are one click from the section. */
  maySink: boolean;
  /** Whether any of them cannot be promoted. */
  hasStayer: boolean;
  pages: Node[];
}

/** A node, and the limits beneath it. */
export interface Section {
  node: Node;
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

export function newSection(node: Node, limit: number, reach: number): Section {
  return { node, limit, reach, subsections: [], classes: [], tables: [] };
}

/** None for a plain page, or if it is not worked out yet. */
export function tableAt(section: Section, depth: number): Span | undefined {
  return section.tables[Math.min(depth, section.reach)];
}

/** Sorts a problem into sections, home first. Limits above `horizon` are left out. */
export function buildSections({ nodes, ranked }: Problem, horizon: number): Section[] {
  const limitOf = ({ limit }: Node): number => (limit <= horizon ? limit : Infinity);

  const reaches = new Int32Array(nodes.length);
  for (let index = nodes.length - 1; index > 0; index--) {
    const { parent, limit } = nodes[index];
    const reach = Math.max(reaches[index], limit <= horizon ? limit : 0);
    if (parent && reach > reaches[parent.index]) reaches[parent.index] = reach;
  }

  const sections = new Array<Section | undefined>(nodes.length);
  sections[0] = newSection(nodes[0], Infinity, reaches[0]);
  for (const node of nodes) {
    if (!node.parent || reaches[node.index] === 0) continue;
    const section = (sections[node.index] = newSection(node, limitOf(node), reaches[node.index]));
    sections[node.parent.index]?.subsections.push(section);
  }

  const file = (page: Node): void => {
    const section = page.parent && sections[page.parent.index];
    if (!section || sections[page.index]) return;
    const pageClass = classOf(section, limitOf(page), page.freedom.maySink);
    pageClass.pages.push(page);
    pageClass.hasStayer ||= !page.freedom.mayRise;
  };
  for (const page of ranked) file(page);
  for (const page of nodes) if (page.limit === Infinity) file(page);
  return sections.filter((section) => section !== undefined);
}

function classOf({ classes }: Section, limit: number, maySink: boolean): PageClass {
  let place = 0;
  for (; place < classes.length && classes[place].limit <= limit; place++) {
    if (classes[place].limit === limit && classes[place].maySink === maySink) return classes[place];
  }
  classes.splice(place, 0, { limit, maySink, hasStayer: false, pages: [] });
  return classes[place];
}
