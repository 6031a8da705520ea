import { titleFromPath } from "@/lib/plan/titles";
import { splitPath } from "@/lib/plan/urls";
import { capitalise, fold, LONG, setOf, STOP_WORDS, wordsOf } from "./text";

/** A date or a sorting number before or among the words, or a record's number after them. */
const CLUTTER =
  /^(?:\d{4}-\d\d-\d\d|0\d{1,2}|\d{5,}) (?=\p{L})|(?<=\p{L}) 0\d\d(?= \p{L})|(?<=\p{L}) (?:\d{5,}|[\da-f]{12,})$/gu;
const CONSONANT = "[b-df-hj-np-tv-xz]";
/** Pairs of consonants that words start with. */
const ONSET = ".[hl]|[bcdfgkptvw]r|s[ckmnptvw]|[dkt][vw]|[gk]n|[cr]z|ps|[gkz]d|dn";
/** Two to five consonants are an abbreviation, as are three letters that cannot be said, and these. */
const ABBREVIATION = new RegExp(
  `(?<![\\p{L}\\d.])(?:${CONSONANT}{2,5}\\d?|(?!${ONSET})${CONSONANT}{2}[aeiou]|ai|eu|uk|usa|ui|ux|io|id|cli|ide|json|uri|ceo|diy|ip|os)(?![\\p{L}\\d.])`,
  "giu",
);
const MAY_NEED_WORK = new RegExp(`\\(|${CLUTTER.source}|${ABBREVIATION.source}`, "iu");
const NOT_ABBREVIATIONS = setOf("vs st mr mrs ms dr th nd rd sr jr mgmt svcs sri");

/** A label from a page's address. Words that `title` has are spelled as they are there. */
export function labelFromPath(path: string, title = ""): string {
  const text = titleFromPath(splitPath(path).pathname)
    .replace(CLUTTER, "")
    .replace(ABBREVIATION, (word) => {
      const lower = word.toLowerCase();
      const isPlural = /^[A-Z]+s$/.test(word);
      return isPlural || NOT_ABBREVIATIONS.has(lower) ? word : word.toUpperCase();
    });
  if (!title) return capitalise(text);
  const spellings = spellingsIn(title);
  const spelled = text.replace(/[\p{L}\p{M}\p{N}]+/gu, (word) => spellings.get(fold(word)) ?? word);
  return capitalise(title.includes(" & ") ? withAmpersands(spelled, title) : spelled);
}

/** An address has no "&": /oil-gas is "Oil & Gas" if the title has it so. */
function withAmpersands(text: string, title: string): string {
  const folded = fold(title);
  return text.replace(/(\S+) (?=(\S+))/g, (whole, word: string, next: string) =>
    folded.includes(fold(`${word} & ${next}`)) ? `${word} & ` : whole,
  );
}

/** Whether a title that was made from an address is its label too, as most are. */
export function isPlain(title: string): boolean {
  return title.length <= LONG && !MAY_NEED_WORK.test(title);
}

/** Whether the title has every word of a label. */
export function isSaidBy(label: string, title: string): boolean {
  const spellings = spellingsIn(title);
  return wordsOf(label).every((word) => spellings.has(fold(word)) || STOP_WORDS.has(fold(word)));
}

/** Whether it is made of words, and not of a number, a code or a stub. */
export function isReadable(label: string): boolean {
  const letters = label.match(/\p{L}/gu)?.length ?? 0;
  const hasCode =
    /\d\p{L}+\d/u.test(label) || /^(?:node|page|post|item|view|index|default)\b/i.test(label);
  return letters >= 6 && letters * 2 > label.length && !hasCode;
}

/** A title's words, by how an address would write them: "über" as "uber" or "ueber". */
function spellingsIn(title: string): Map<string, string> {
  const spellings = new Map<string, string>();
  for (const word of wordsOf(title)) {
    const expanded = word.replace(/[äöü]/gi, (letter) => `${fold(letter)}e`).replaceAll("ß", "ss");
    spellings.set(fold(word), word).set(fold(expanded), word);
  }
  return spellings;
}
