// Judges a generated menu by what a visitor sees. It shares no code with the code that names menus.

import type { Entry } from "@/lib/plan/result";

const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
const MORE = new Set(
  "More Mehr Plus Más Altro Meer Mais Więcej Další Mer Mere Lisää Ещё Більше その他 더보기 更多".split(
    " ",
  ),
);

/**
 * Whether a menu's name tells a visitor what is in it: it is the only generated menu and is "More",
 * lists all that it holds, is a topic that its entries alone have, or is a range that no other overlaps.
 */
export function isPredictable(menu: Entry, parent: Entry): boolean {
  const name = menu.label.replace(/…$/, "");
  const held = labelsIn(menu);
  const beside = parent.children
    .filter((other) => other.kind === "menu" && other !== menu)
    .flatMap(labelsIn);
  if (MORE.has(name)) return beside.length === 0;
  if (held.every((label) => name.includes(label))) return true;

  const topic = plain(name).replace(/(?:ies|y|s)$/, "");
  const words = (label: string): string =>
    ` ${plain(label.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " "))} `;
  const isAbout = (label: string): boolean => words(label).includes(words(name));
  if (held.every((label) => plain(label).includes(topic)) && !beside.some(isAbout)) return true;

  const [from, end = from] = name.split("–").map(plain);
  // "Student housing north–south" runs to "Student housing south".
  const ends = [...from].map((_, length) => from.slice(0, length) + end);
  return ends.some((to) => {
    const isInside = (label: string): boolean =>
      collator.compare(plain(label), from) >= 0 &&
      (collator.compare(plain(label), to) <= 0 || startsWith(plain(label), to));
    return held.every(isInside) && !beside.some(isInside);
  });
}

function labelsIn({ children }: Entry): string[] {
  return children.flatMap((child) => (child.kind === "menu" ? labelsIn(child) : child.label));
}

function plain(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** "p12" does not start with "p1": a number counts as a whole. */
function startsWith(text: string, start: string): boolean {
  return text.startsWith(start) && !/\d\d/.test(text.slice(start.length - 1, start.length + 1));
}
