export const LONGEST_QUOTED = 60;
const numberFormat = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });

/** "12,345.5", the same on the server and in every browser. */
export function formatNumber(value: number): string {
  return numberFormat.format(value);
}

/** "1 click", "1,200 clicks". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(count)} ${count === 1 ? singular : plural}`;
}

/** "+12", "−0.5", with a true minus sign. Empty if it is too small to show. */
export function formatChange(change: number): string {
  const size = formatNumber(Math.abs(change));
  return size === "0" ? "" : `${change < 0 ? "−" : "+"}${size}`;
}

/** A label as a sentence names it. A menu's advertisement can have a paragraph for one. */
export function quote(label: string): string {
  if (label.length <= LONGEST_QUOTED) return `“${label}”`;
  const start = label.slice(0, LONGEST_QUOTED).replace(/\s+\S*$/, "");
  return `“${start.toWellFormed()}…”`;
}
