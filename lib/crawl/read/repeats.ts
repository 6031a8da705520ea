import type { Part } from "./parts";

/** How far a reader has come in a page. Each figure only grows. */
export interface Progress {
  elements: number;
  /** Characters of text. */
  length: number;
  /** Link elements. */
  linkCount: number;
  /** Addresses, and pieces of text, that have been taken down. */
  followed: number;
  texts: number;
  /** Things that hold on this page only, such as a relative link or the mark on the current entry. */
  particulars: number;
}

/** An entry of a menu with its dropdown, which reads the same on any page that has the same letters. */
export interface Repeat {
  html: string;
  /** What the elements around it are. */
  context: string;
  start: Progress;
  end: Progress;
  part: Part;
  followed: Followed[];
  text: string;
}

export type Followed = [address: string, isInMenu: boolean];

/** A smaller dropdown is read about as fast as it is looked for. */
export const FEWEST_LINKS = 4;
export const MOST_REPEATS = 60;

/** A repeat's part, as it stands on another page. */
export function placed(part: Part, shift: number, landmark: number): Part {
  const blocks = part.blocks.map((block) => ({ ...block, offset: block.offset + shift, landmark }));
  return { ...part, blocks, asEntry: part.asEntry && placed(part.asEntry, shift, landmark) };
}
