import { excerpt, type FileReport } from "../reading/report";

const MOST_STRAY = 2_000;
const START = /<\?xml\s|<(?:\w+:)?(?:urlset|sitemapindex)\b|<(?:rss|feed)\s+(?:version|xmlns)/;
const END = /<\/(?:\w+:)?(?:urlset|sitemapindex|rss|feed)>/;

/**
 * A sitemap or feed without what was saved with it: a browser's own line, a response's headers, or a
 * server's warnings. Its lines keep their numbers.
 */
export function withoutTextAroundXml(text: string, report: FileReport): string {
  const lead = Math.max(0, text.search(/\S/));
  const start = START.exec(text.slice(lead, lead + MOST_STRAY));
  if (!start) return text;
  const before = text.slice(0, lead + start.index);
  // Markup may be the document itself, unless a declaration follows it.
  const isMarkup = text[lead] === "<" && start.index > 0 && !start[0].startsWith("<?");
  if (isMarkup || /<!doctype|<html/i.test(before)) return text;

  const tail = text.slice(before.length).slice(-MOST_STRAY);
  const end = END.exec(tail);
  const rest = end ? tail.slice(end.index + end[0].length) : "";
  // A comment may follow the XML, and a second sitemap must not be lost in silence.
  const after = /^\s*(?:<!--|$)/.test(rest) || START.test(rest) || END.test(rest) ? "" : rest;
  for (const [side, words] of Object.entries({ before, after })) {
    if (!words.trim()) continue;
    report.notes.push(`The text ${side} the XML was passed over: “${excerpt(words.trim(), 60)}”.`);
  }
  return before.replace(/[^\n]/g, "") + text.slice(before.length, text.length - after.length);
}
