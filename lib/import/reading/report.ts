import type { FieldWhere } from "@/lib/plan/page-fields";
import type { Role } from "./roles";

/** A file can hold half a million bad rows; past this many they are only counted. */
const MOST_LISTED = 5_000;
const EXCERPT_LENGTH = 200;

export interface RowNote {
  /** The row of a table, or the line of a text, from 1. */
  row: number;
  /** What stands there. */
  text: string;
  reason: string;
}

export interface RowNotes {
  count: number;
  listed: RowNote[];
}

export interface ColumnReport {
  letter: string;
  heading: string;
  /** Its first value. */
  example: string;
  role: Role;
}

/** A value that somebody had entered, and the other one that a file gives. */
export interface Clash {
  path: string;
  field: FieldWhere<{ merge: "ask" | "guard" }>;
  before: string | number | boolean;
  after: string | number | boolean;
}

/** What was understood of one file, and what it did to the plan. */
export interface FileReport {
  name: string;
  /** The format's label, once it is known. */
  format?: string;
  /** Why the file cannot be imported, and the option that would settle it, if one would. */
  problem?: { message: string; option?: string };
  /** Set where the file does not say, so that it had to be guessed or given. */
  encoding?: string;
  /** What it has to choose from: sheets, unless `noun` names menus or the files of an archive. */
  sheets?: { noun?: "Menu" | "File"; names: string[]; chosen: string };
  columns?: ColumnReport[];
  /** How many different pages it lists. */
  pages: number;
  added: number;
  updated: number;
  vanished: number;
  clashes: Clash[];
  /** How many pages have a limit that it leaves empty. */
  emptyLimits?: number;
  /** Rows that gave no page. */
  skipped: RowNotes;
  /** The paths of the pages and headings that its hierarchy has such a row under. */
  partialMenus?: string[];
  /** Values left out of pages that were kept. */
  dropped: RowNotes;
  notes: string[];
}

export function newReport(name: string): FileReport {
  return {
    name,
    pages: 0,
    added: 0,
    updated: 0,
    vanished: 0,
    clashes: [],
    skipped: { count: 0, listed: [] },
    dropped: { count: 0, listed: [] },
    notes: [],
  };
}

export function noteRow(notes: RowNotes, row: number, text: string, reason: string): void {
  if (notes.count++ < MOST_LISTED) notes.listed.push({ row, text: excerpt(text), reason });
}

/** Enough of a text to know it by, on one line, with nothing that could steer a terminal. */
export function excerpt(text: string, length = EXCERPT_LENGTH): string {
  const short = text.length > length ? `${text.slice(0, length)}…` : text;
  return short.replace(/\p{Cc}+/gu, " ");
}
