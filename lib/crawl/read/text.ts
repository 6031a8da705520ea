export const LONGEST_TEXT = 500;

/** Without the arrows and marks that stand beside a label. */
export function tidy(text: string): string {
  return text
    .slice(0, 4 * LONGEST_TEXT)
    .replace(/[\s\0\u200b]+/g, " ")
    .replace(/^[ ›»>▸▶•·|]+|[ ›»>▸▶▾▼⌄∨↗→|]+$/g, "")
    .slice(0, LONGEST_TEXT)
    .toWellFormed();
}

export function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}
