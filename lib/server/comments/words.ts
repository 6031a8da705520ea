import type { Thread } from "./schema";

/** The threads on each page as plain text, by its path: a line a comment, and a blank one between threads. */
export function threadsAsText(threads: Thread[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { path, change, resolved, comments } of threads) {
    const lines = comments.map(
      ({ authorName, writtenAt, text }) =>
        `${authorName} (${writtenAt.toISOString().slice(0, 10)}): ${text}`,
    );
    const thread = [change && `On “${change}”`, ...lines, resolved && "(Resolved)"];
    const text = thread.filter(Boolean).join("\n");
    texts.set(path, texts.has(path) ? `${texts.get(path)}\n\n${text}` : text);
  }
  return texts;
}
