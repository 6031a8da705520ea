import { capitalise, fold, STOP_WORDS } from "./text";

/** A word of a label. Names such as "PageLayout" count as two. */
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lo}\p{Lm}\p{M}]+|\d+/gu;
const COMPARED_LENGTH = 100;

interface Word {
  /** The same for "Permit" and "permits". Empty for a word that says nothing of a topic. */
  stem: string;
  text: string;
  start: number;
  end: number;
}

function wordsIn(label: string): Word[] {
  return [...label.slice(0, COMPARED_LENGTH).matchAll(WORD)].map(({ 0: word, index: start }) => {
    const text = fold(word);
    const isEmpty =
      STOP_WORDS.has(word.toLowerCase()) || !/\p{L}{3}|\p{Lo}{2}|\p{Lu}{2}/u.test(word);
    const stem = isEmpty
      ? ""
      : text.replace(/(?<=...)(?:ies|y)$/, "i").replace(/(?<=..[^s])s$/, "");
    return { stem, text, start, end: start + word.length };
  });
}

/** The words of a label that could be its topic, and those at its two ends, which most often are. */
export function topicWordsOf(label: string): { all: Set<string>; first: string; last: string } {
  const stems = wordsIn(label).map(({ stem }) => stem);
  return { all: new Set(stems.filter(Boolean)), first: stems[0] ?? "", last: stems.at(-1) ?? "" };
}

/**
 * The topic that labels all start or end with, and the word that it turns on. "Parking permits" and
 * "Parking fines" share "Parking"; "How to apply" and "How to pay" share none.
 */
export function sharedTopic(labels: string[]): { name: string; stem: string } | undefined {
  const lists = labels.map(wordsIn);
  for (const isStart of [true, false]) {
    const [model, ...others] = isStart ? lists : lists.map((words) => words.toReversed());
    if (!model[0]?.stem) continue;
    const agrees = ({ stem, text }: Word, index: number): boolean =>
      others.every((words) => (stem ? words[index]?.stem === stem : words[index]?.text === text));
    const differing = model.findIndex((word, index) => !agrees(word, index));
    const shared = differing < 0 ? [...model] : model.slice(0, differing);
    while (shared.at(-1)?.stem === "") shared.pop();
    if (shared.length === 0) continue;

    const [from, to] = isStart
      ? [shared[0], shared[shared.length - 1]]
      : [shared[shared.length - 1], shared[0]];
    return { name: capitalise(labels[0].slice(from.start, to.end)), stem: model[0].stem };
  }
  return undefined;
}
