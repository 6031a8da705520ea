/** The line of dashes beneath a Markdown table's headings. */
const RULE = /^(?=.*\|)[ \t|:]*-[ \t|:-]*$/m;

/** A Markdown table as tab-separated text, line for line. None if the text has no such table. */
export function markdownTable(text: string): string | undefined {
  if (!RULE.test(text.slice(0, 10_000))) return undefined;
  const cellsOf = (line: string): string[] =>
    line
      .trim()
      .replace(/^\||(?<!\\)\|$/g, "")
      .split(/(?<!\\)\|/)
      .map((cell) => plain(cell.trim().replaceAll("\\|", "|")));
  return text
    .split("\n")
    .map((line) =>
      line.includes("|") && !RULE.test(line)
        ? cellsOf(line)
            .map((cell) => `"${cell.replaceAll('"', '""')}"`)
            .join("\t")
        : "",
    )
    .join("\n");
}

/** A link stands for its address, and emphasis for its words. */
function plain(cell: string): string {
  return (
    /^\[[^\]]*\]\((\S+)\)$|^<(\S+)>$|^`(.*)`$|^\*\*(.*)\*\*$/.exec(cell)?.slice(1).find(Boolean) ??
    cell
  );
}
