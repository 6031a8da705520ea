import { compact, fold, STOP_WORDS, wordsOf } from "./text";

/** The words that carry a label's meaning, without case, accents or a plural's "s". */
export function keyWordsOf(label: string): Set<string> {
  // "Log in", "Log-in" and "Login" are one word.
  const words = wordsOf(fold(label).replace(/\b(?:log|sign)[ -]?(?:in|on)\b/g, "login"));
  const telling = words.filter((word) => !STOP_WORDS.has(word));
  return new Set(
    (telling.length > 0 ? telling : words).map((word) => word.replace(/(?<=\p{L}{3})s$/u, "")),
  );
}

/** Whether all that one label says, the other says too: "Log in" and "Student login". */
export function saysNoMore(label: string, other: string): boolean {
  const [words, others] = [keyWordsOf(label), keyWordsOf(other)];
  return words.size > 0 && [...words].every((word) => others.has(word));
}

/** Words that start with as many letters alike are one word: "donate" and "donations". */
const STEM = 5;

export function sharesWord(label: string, other: string): boolean {
  const stemsOf = (text: string): string[] =>
    [...keyWordsOf(text)].map((word) => word.slice(0, STEM));
  // Some scripts have no spaces, and some languages join their words.
  const isWithin = (part: string, whole: string): boolean =>
    stemsOf(part).some(
      (stem) => (stem.length > 2 || /[^ -~]/.test(stem)) && compact(whole).includes(stem),
    );
  const stems = new Set(stemsOf(other));
  return (
    stemsOf(label).some((stem) => stems.has(stem)) ||
    isWithin(label, other) ||
    isWithin(other, label)
  );
}
