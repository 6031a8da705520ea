import { isIn, LISTS, type Element } from "./element";
import { Hint, NAVIGATION } from "./hints";
import { asCurrent, nest } from "./nesting";
import { itemOf, PROSE, RULE, single, type Part } from "./parts";
import { withPanes } from "./tabs";
import { hasWords, LONGEST_TEXT, tidy } from "./text";

/** An open element, with what has been read in it. */
export interface Contents extends Element {
  parts: Part[];
  /** Text that stands in it directly, and is not yet a part. */
  text: string;
  /** How many letters stand directly in it, outside its links. */
  letters: number;
}

/** Longer text is a sentence, and heads no menu. */
const LONGEST_HEADING = 48;
/** Links among this many letters of text are part of a sentence. */
const PROSE_LETTERS = 40;

/** Makes a part of the text that has gathered in an element, and returns how long it was. */
export function flush(frame: Contents): number {
  const { text } = frame;
  if (text === "") return 0;
  const label = tidy(text);
  frame.text = "";
  if (hasWords(label)) {
    frame.letters += label.length;
    const isLine =
      label.length <= LONGEST_HEADING &&
      !frame.isDescription &&
      !(frame.hints & (Hint.noise | Hint.teaser));
    frame.parts.push(isLine ? single({ label, children: [] }, frame) : PROSE);
  }
  return text.length > LONGEST_TEXT ? text.trim().length : label.length;
}

/** What an element comes to, once it has closed. `url` is its page's. */
export function fold(frame: Contents, url: string): Part | undefined {
  const { parts, tag, letters, own, hints, landmark, offset } = frame;
  if (parts.length === 0) return undefined;
  const isProse = letters >= PROSE_LETTERS && parts.every((part) => part.isSingle || part.isBreak);
  // A copyright line may end in the footer's links, and a menu's entry may have a description.
  if (isProse && !(hints & Hint.footer) && !(tag === "li" && hints & Hint.nav)) return PROSE;
  // There a link that starts in lower case goes on with a sentence.
  const entries = isProse
    ? parts.filter(({ blocks }) => !/^\p{Ll}\S* /u.test(blocks.at(0)?.items[0].label ?? ""))
    : parts;
  const isList = LISTS.has(tag);
  const isInItem = parts.length > 2 && isIn(frame.parent, "li");
  const holder = { own, hints, landmark, offset, isList, isInItem, holder: frame };
  const part = nest(withPanes(entries, holder), holder);
  const whole = part.blocks.length > 0 ? part : lineOf(parts, frame);
  if (frame.isInEntry && tag !== "li" && (parts.length > 1 || parts[0].members))
    return { ...whole, members: parts.length > 1 ? parts : parts[0].members };
  return tag === "li" && hints & NAVIGATION ? asCurrent(whole, url) : whole;
}

/** An element with no link in it is its first line of text, such as a button's words. */
function lineOf(parts: Part[], frame: Element): Part {
  if (parts.some(({ isRule }) => isRule)) return RULE;
  const lines = parts.filter(({ isSingle }) => isSingle);
  // Entries may be numbered.
  const first = lines.find((line) => /\p{L}/u.test(itemOf(line).label)) ?? lines[0];
  const isLine =
    lines.length > 0 &&
    (lines.length === parts.length || (frame.own & (Hint.heading | Hint.current)) !== 0);
  const hasBlurb = !isLine && frame.isInEntry && ((first?.own ?? 0) & Hint.heading) !== 0;
  return (isLine || hasBlurb) && lines.length <= 2
    ? { ...first, own: first.own | frame.own, hasBlurb: hasBlurb || first.hasBlurb }
    : PROSE;
}
