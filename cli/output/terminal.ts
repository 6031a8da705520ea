/** Control characters, and those that reverse the rest of a line. A terminal would obey them. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a file, made safe to show as part of one line. */
export function oneLine(text: string): string {
  return text.replace(CONTROL, (character) => (/\s/.test(character) ? " " : "\ufffd"));
}

/** Writes a result for people to standard output, and ends its line. */
export function print(text: string): void {
  process.stdout.write(safeLines(text));
}

/** Writes a result for programs to standard output. */
export function printJson(value: unknown): void {
  const escape = (character: string): string =>
    character === "\n" ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  process.stdout.write(`${JSON.stringify(value, null, 2).replace(CONTROL, escape)}\n`);
}

/** Writes a note or an error to standard error, and ends its line. */
export function note(text: string): void {
  process.stderr.write(safeLines(text));
}

let shownProgress = "";

/** Puts a line in the place of the last one, if standard error is a terminal. "" wipes it. */
export function showProgress(line: string): void {
  if (process.stderr.isTTY && line !== shownProgress) process.stderr.write(`\r\x1b[K${line}`);
  shownProgress = line;
}

/** Runs blocking work, and shows how far it has got. */
export function withProgress<T>(
  label: string,
  work: (onProgress: (fraction: number) => void) => T,
): T {
  try {
    return work((fraction) => showProgress(`${label}… ${Math.floor(fraction * 100)}%`));
  } finally {
    showProgress("");
  }
}

function safeLines(text: string): string {
  return `${text.split("\n").map(oneLine).join("\n")}\n`;
}
