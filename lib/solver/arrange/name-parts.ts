import { anyOf } from "@/lib/language/words";
import { sortKey } from "@/lib/labels/order";

/** A title, and how well it would stand for the list that it is in. */
export interface Label {
  text: string;
  prominence: number;
}

/** The most characters of one title in a name, and of a list of titles. */
const PART_LENGTH = 28;
const LIST_LENGTH = 44;
/** Titles are compared by this many characters, so that very long ones cost no more time. */
const COMPARED_LENGTH = 100;
/** How many titles are read to tell whether they are in order, and the share that must be. */
const SAMPLE_SIZE = 9;
const IN_ORDER_SHARE = 0.7;

const SEPARATORS = /^[\s:;,|·–—-]+|[\s:;,|·(/&–—-]+$/g;
/** Words that cannot end a topic: "How to apply" and "How to pay" share none. */
const DANGLING = new RegExp(String.raw`(?:^|\s+)${anyOf("dangling")}$`, "i");

/**
 * Names a list by its titles: all of them if they are few, the first and last if they are in order,
 * and otherwise the most prominent. A range of titles that are not in order would mislead.
 */
export function summaryOf(labels: Label[], andMore: string): string {
  const few = firstDistinct(labels, 4);
  if (few.length <= 2) return few.map(shorten).join(" & ");
  if (few.length === 3 && few.join(", ").length <= LIST_LENGTH) {
    return `${few[0]}, ${few[1]} & ${few[2]}`;
  }
  if (isInOrder(labels)) {
    return `${shorten(labels[0].text)} – ${shorten(labels[labels.length - 1].text)}`;
  }
  return leadersOf(labels, andMore);
}

/** "Fees, Housing & more". */
export function leadersOf(labels: Label[], andMore: string): string {
  const byProminence = labels.toSorted((a, b) => b.prominence - a.prominence);
  const leaders = firstDistinct(byProminence, 2);
  const inOrder = labels.filter(({ text }) => leaders.includes(text));
  return `${firstDistinct(inOrder, 2).map(shorten).join(", ")}${andMore}`;
}

/** The whole words that all the titles start with, or "" if those make no topic. */
export function sharedWords(labels: Label[]): string {
  let words = labels[0].text.slice(0, COMPARED_LENGTH);
  for (const { text } of labels) {
    while (words && !startsWithWords(text, words)) {
      words = words.slice(0, Math.max(0, words.lastIndexOf(" "))).replace(SEPARATORS, "");
    }
    if (!words) return "";
  }
  while (DANGLING.test(words)) words = words.replace(DANGLING, "").replace(SEPARATORS, "");
  return words.length > 2 ? words : "";
}

export function startsWithWords(text: string, words: string): boolean {
  return text.startsWith(words) && /^$|[\s:;,]/.test(text.charAt(words.length));
}

/** What is left of a title once its first words have been said. */
export function withoutWords(text: string, words: string): string {
  return text.slice(words.length).replace(SEPARATORS, "");
}

/** Cuts a long title, after a word where it can. */
export function shorten(text: string): string {
  if (text.length <= PART_LENGTH) return text;
  const space = text.lastIndexOf(" ", PART_LENGTH - 1);
  const kept = text.slice(0, space > PART_LENGTH / 2 ? space : PART_LENGTH - 1);
  // Half of a surrogate pair is not a character.
  return `${kept.replace(/[\ud800-\udbff]$/, "").replace(SEPARATORS, "")}…`;
}

function firstDistinct(labels: Label[], count: number): string[] {
  const texts: string[] = [];
  for (const { text } of labels) {
    if (!texts.includes(text) && texts.push(text) === count) break;
  }
  return texts;
}

/** At most `size` items, spread evenly from the first to the last. */
export function evenSample<T>(items: T[], size: number): T[] {
  if (items.length <= size) return items;
  const stride = (items.length - 1) / (size - 1);
  return Array.from({ length: size }, (_, index) => items[Math.round(index * stride)]);
}

/** Whether the titles run from the first to the last, rising or, as dates may, falling. */
function isInOrder(labels: Label[]): boolean {
  const keys = evenSample(labels, SAMPLE_SIZE).map(({ text }) => sortKey(text));
  if (keys[0] > keys[keys.length - 1]) keys.reverse();
  const last = keys[keys.length - 1];
  let inPlace = 0;
  for (let index = 1; index < keys.length; index++) {
    const key = keys[index];
    if (key >= keys[index - 1] && key >= keys[0] && key <= last) inPlace++;
  }
  return keys[0] !== last && inPlace >= (keys.length - 1) * IN_ORDER_SHARE;
}
