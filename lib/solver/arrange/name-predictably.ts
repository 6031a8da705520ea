import { isAlphabetic, nameRanges, sortKey, type Range } from "@/lib/labels/order";
import { LONG } from "@/lib/labels/text";
import { sharedTopic, topicWordsOf } from "@/lib/labels/topics";
import type { Entry } from "@/lib/plan/result";

/**
 * Names the generated menus that stand side by side so that a visitor can tell what each holds: by
 * their topics, as "More" if there is one, as ranges, or by listing all that they hold. A menu that
 * none of these fits gets no name here.
 */
export function predictableNames(menus: Entry[], more: string): (string | undefined)[] {
  const held = menus.map(labelsIn);
  const topics = topicsOf(held);
  if (topics.every(Boolean)) return topics;
  if (menus.length === 1) return [more];
  return rangesOf(held) ?? held.map((labels, index) => topics[index] ?? listOf(labels));
}

/** The labels in a generated menu, and in the generated menus within it. */
function labelsIn({ children }: Entry): string[] {
  return children.flatMap((child) => (child.kind === "menu" ? labelsIn(child) : child.label));
}

/** Each menu's topic, if it has one that no label in another has. */
function topicsOf(held: string[][]): (string | undefined)[] {
  return held.map((labels) => {
    const topic = sharedTopic(labels);
    const hasIt = (label: string): boolean => topicWordsOf(label).all.has(topic?.stem ?? "");
    const isOwn = topic && held.every((others) => others === labels || !others.some(hasIt));
    return isOwn ? topic.name : undefined;
  });
}

/** None if any two overlap. */
function rangesOf(held: string[][]): string[] | undefined {
  if (!held.every((labels) => labels.every(isAlphabetic))) return undefined;
  const spans = held.map((labels, index) => {
    const keyed = labels.map((label) => ({ label, key: sortKey(label) }));
    const first = keyed.reduce((least, next) => (next.key < least.key ? next : least));
    const last = keyed.reduce((most, next) => (next.key > most.key ? next : most));
    return { index, first, last };
  });
  spans.sort((a, b) => (a.first.key < b.first.key ? -1 : 1));
  if (spans.some(({ first }, place) => place > 0 && first.key <= spans[place - 1].last.key)) {
    return undefined;
  }
  const inOrder = nameRanges(spans.map(({ first, last }): Range => [first.label, last.label]));
  const names: string[] = [];
  for (const [place, { index }] of spans.entries()) names[index] = inOrder[place];
  return names;
}

function listOf(labels: string[]): string | undefined {
  const list = `${labels.slice(0, -1).join(", ")} & ${labels.at(-1)}`;
  return list.length <= LONG ? list : undefined;
}
