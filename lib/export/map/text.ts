/** The width of a text, in ems. */
export type Measure = (text: string) => number;

const ASCII = /^[ -~]*$/;
const graphemes = new Intl.Segmenter("en");

/** For where no font is at hand, or 50,000 labels would be slow to measure. It errs on the wide side. */
export const estimate: Measure = (text) => {
  let ems = 0;
  for (const letter of lettersOf(text)) ems += emsOf(letter);
  return ems;
};

/** All of a text, in lines of at most `room` ems. A word that is longer than a line is broken. */
export function wrap(text: string, room: number, measure: Measure): string[] {
  if (measure(text) <= room) return [text];
  const lines = [""];
  function put(part: string, gap: string): void {
    const last = lines[lines.length - 1];
    if (!last) lines[lines.length - 1] = part;
    else if (measure(last + gap + part) <= room) lines[lines.length - 1] = last + gap + part;
    else lines.push(part);
  }
  for (const word of text.split(" ")) {
    if (measure(word) <= room) put(word, " ");
    else lettersOf(word).forEach((letter, index) => put(letter, index === 0 ? " " : ""));
  }
  return lines;
}

function lettersOf(text: string): string[] {
  return ASCII.test(text) ? [...text] : Array.from(graphemes.segment(text), (one) => one.segment);
}

function emsOf(letter: string): number {
  if (letter.length === 1 && letter <= "~") {
    if ("ijlI.,:;!|' ".includes(letter)) return 0.3;
    if ("ftr()-".includes(letter)) return 0.39;
    if ("mwMW@%".includes(letter)) return 0.98;
    return letter >= "a" || (letter <= "9" && letter !== "&") ? 0.59 : 0.75;
  }
  if (/^[ÆŒæœЖШЩЮЫФжшщюыф—…]/.test(letter)) return 1.1;
  if (/^\p{Lu}/u.test(letter)) return 0.8;
  if (/^[!-\u08ff\u1e00-\u2027]/.test(letter)) return 0.68;
  // In the scripts of India and South-East Asia, one cluster holds several letters side by side.
  return /^[\u0900-\u1dff]/.test(letter) ? 0.4 + 0.7 * letter.length : 1.3;
}
