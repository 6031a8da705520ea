import { checkRowCount } from "../reading/rows";

export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

/** The lines that are not blank, one at a time, so that a reader can stop early. */
export function* linesOf(text: string): Generator<Line> {
  let count = 0;
  for (let start = 0, number = 1; start < text.length; number++) {
    if (text[start] === "\n") {
      start++;
      continue;
    }
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end).trimEnd();
    start = end + 1;
    if (!line) continue;
    checkRowCount(++count);
    yield { number, text: line };
  }
}

/** Enough lines to tell a format by. */
export function firstLines(text: string): string[] {
  return Array.from(linesOf(text.trimStart().slice(0, 50_000)), (line) => line.text);
}

export function countOccurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

export function countLines(text: string): number {
  return Math.max(countOccurrences(text, "\n"), countOccurrences(text, "\r")) + 1;
}
