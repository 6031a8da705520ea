import { LANGUAGES } from "@/lib/language/languages";
import { listOf } from "@/lib/language/words";
import { capitalise, fold, LONG } from "./text";

/** Labels are compared by this many characters, so that very long ones cost no more time. */
const COMPARED_LENGTH = 100;
/** A range's end is spelled to the end of its word once it needs more letters than this. */
const FEW_LETTERS = 3;

const MONTH_NUMBERS = new Map(
  LANGUAGES.flatMap(({ words }) =>
    listOf(words.months).map((name, index) => [fold(name), index + 1]),
  ),
);
const DATE = /^(?:(\d\d?)\.? )?(\p{L}+)(?: (\d{4}))?$/u;
const NUMBERED = /^(?:v|version )?(\d+(?:[-./年月]\d+)*)(?:\.x|[年月日])?$/;
/** Most labels are like this, and so need no slower look. */
const PLAIN = /^[a-z\d]+(?: [a-z\d]+)*$/;
const GAP = /[^\p{L}\p{M}\d]+/gu;
/** A letter, a whole number, or the gap between two words. */
const UNIT = /\p{L}\p{M}*|\d+|[^\p{L}\p{M}\d]+/gu;

/** The numbers of a label that is only a year, a month, a date or a version. */
function numbersOf(label: string): string[] | undefined {
  return numbersIn(fold(label.slice(0, COMPARED_LENGTH)));
}

function numbersIn(text: string): string[] | undefined {
  const date = DATE.exec(text);
  const month = date && MONTH_NUMBERS.get(date[2]);
  if (month) return [date[3] ?? "0", String(month), date[1] ?? "0"];
  return NUMBERED.exec(text)?.[1].split(/\D/);
}

export function isDateOrVersion(label: string): boolean {
  return numbersOf(label) !== undefined;
}

/** Whether a visitor could look it up by its first letter. Chinese characters have no such order. */
export function isAlphabetic(label: string): boolean {
  return !/^\P{L}*\p{sc=Han}/u.test(label) || isDateOrVersion(label);
}

/**
 * Sorts labels by the alphabet, numbers by their size and months by the calendar. It is not
 * Intl.Collator, whose order varies by machine: one plan must always give one result.
 */
export function sortKey(label: string): string {
  const text = fold(label.slice(0, COMPARED_LENGTH));
  const words = numbersIn(text)?.join(" ") ?? (PLAIN.test(text) ? text : withPlainGaps(text));
  return words.replace(/\d+/g, keyOfNumber);
}

function withPlainGaps(text: string): string {
  return text.replace(/^[^\p{L}\d]+/u, "").replace(GAP, " ");
}

/** How many letters it takes to tell two labels apart. Infinity if none do. */
export function lettersToTell(first: string, second: string): number {
  const [a, b] = [first, second].map((label) => numbersOf(label) ?? unitsOf(label));
  const same = a.findIndex((unit, index) => keyOfUnit(unit) !== keyOfUnit(b[index] ?? ""));
  return same >= 0 ? same + 1 : b.length > a.length ? a.length + 1 : Infinity;
}

/** The first and last label of a run of sorted labels. */
export type Range = [first: string, last: string];

/** Names ranges that follow one another, each end by as few letters as tell it from the next. */
export function nameRanges(ranges: Range[]): string[] {
  const isDated = ranges.flat().every(isDateOrVersion);
  return ranges.map(([first, last], index) => {
    if (isDated) return first === last ? first : `${first}–${last}`;
    const before = index > 0 ? lettersToTell(ranges[index - 1][1], first) : 1;
    const after = index + 1 < ranges.length ? lettersToTell(last, ranges[index + 1][0]) : 1;
    // In "Ca–C" the second end would seem to come first.
    const isOneLetter = lettersToTell(first, last) > 1;
    const letters = isOneLetter
      ? [Math.max(before, after), Math.max(before, after)]
      : [before, after];
    const [from, to] = [first, last].map((label, end) => startOf(label, letters[end]));
    if (from === to) return from;
    return from.length + to.length < LONG ? `${from}–${to}` : withoutCommonStart(from, to);
  });
}

function unitsOf(label: string): string[] {
  return (
    label
      .slice(0, COMPARED_LENGTH)
      .replace(/^[^\p{L}\d]+/u, "")
      .match(UNIT) ?? []
  );
}

function keyOfNumber(digits: string): string {
  return digits.padStart(12, "0");
}

function keyOfUnit(unit: string): string {
  if (/^\d/.test(unit)) return keyOfNumber(unit);
  return /^\p{L}/u.test(unit) ? fold(unit) : unit && " ";
}

function startOf(label: string, letters: number): string {
  const units = unitsOf(label);
  let end = letters;
  while (letters > FEW_LETTERS && end < units.length && /^\p{Ll}/u.test(units[end])) end++;
  const start = units.slice(0, end).join("").trim() || label;
  return letters > FEW_LETTERS ? capitalise(start) : capitalise(fold(start));
}

/** "Student housing north–south" for "Student housing north" to "Student housing south". */
function withoutCommonStart(from: string, to: string): string {
  const starts = [...to.matchAll(/(?<=[^\p{L}\d])[\p{L}\d]|(?<=\p{Ll})\p{Lu}/gu)].map(
    ({ index }) => index,
  );
  const common = starts.findLast((start) => from.startsWith(to.slice(0, start))) ?? 0;
  return `${from}–${to.slice(common)}`;
}
