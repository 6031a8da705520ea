export const LONGEST_TEXT = 500;

const BEFORE = " ›»>▸▶•·|";
const AFTER = " ›»>▸▶▾▼⌄∨↗→|";

/** Without the arrows and marks that stand beside a label. */
export function tidy(text: string): string {
  const line = text.slice(0, 4 * LONGEST_TEXT).replace(/[\s\0\u200b]+/g, " ");
  // In "Vec<T>" the last character is no arrow.
  const closing = line.includes("<") ? line.indexOf(">", line.lastIndexOf("<")) : -1;
  const kept = closing < 0 ? 0 : closing + line.slice(closing).search(/[^>]|$/);
  let [start, end] = [0, line.length];
  while (start < end && BEFORE.includes(line[start])) start++;
  while (end > Math.max(start, kept) && AFTER.includes(line[end - 1])) end--;
  return line.slice(start, Math.min(end, start + LONGEST_TEXT)).toWellFormed();
}

export function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}
