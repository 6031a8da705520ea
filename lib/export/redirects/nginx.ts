import { formatNumber } from "@/lib/plan/words";
import type { Export, ExportSource } from "../types";
import {
  bytesOf,
  linesWithin,
  literally,
  passesTracking,
  queryPattern,
  rulesOf,
  SAME_PAGE_ENDING,
  TRACKING_QUERY,
  withoutDollars,
  type Rule,
} from "./rules";

/** nginx reads a parameter into a buffer of 4,096 bytes. */
const LONGEST_LINE = 4_000;
/** Past this, the rules take nginx a noticeable share of its memory and of each request. */
const MANY = 10_000;

// `map` is not allowed inside `server`. A `location` would also catch the address with any other query,
// and would clash with one of the site's own. So the rules are conditions, on a variable set here.
const OPENING = String.raw`# Redirects, written by Clickplan. Include this file inside the site's "server" block.

# $clickplan is the path and the query, without a last slash, an index file or tracking parameters.
if ($uri ~ "(?s)^(?<clickplan_path>.*?)${SAME_PAGE_ENDING}\z") { set $clickplan "$clickplan_path?$args"; }
if ($args ~ "^${TRACKING_QUERY}$") { set $clickplan "$clickplan_path?"; }
# Only a visitor's own request is redirected, and not one that nginx makes of it, as try_files does.
if ($clickplan_seen) { set $clickplan ""; }
if ($uri ~ "(?<clickplan_seen>/)") { }

`;

export function write({ plan }: ExportSource): Export {
  const { rules, notes } = rulesOf(plan);
  const written = linesWithin(LONGEST_LINE, rules, (rule) => [
    `if ($clickplan ${testOf(rule)}) { return ${answerOf(rule)}; }`,
  ]);
  if (rules.length > MANY) {
    notes.push(
      `nginx tries these ${formatNumber(rules.length)} rules in turn on every request, and keeps each in memory. Check its memory and speed before launch.`,
    );
  }
  return { content: OPENING + written.text, notes: [...notes, ...written.notes] };
}

/** Comparing text is much quicker than matching a pattern. */
function testOf({ pathname, query }: Rule): string {
  const path = bytesOf(pathname);
  return /^[\w/.-]*$/.test(path) && /^[\w=&-]*$/.test(query)
    ? `= "${path}?${query}"`
    : String.raw`~ "^${literally(path)}\?${queryPattern(query)}\z"`;
}

function answerOf(rule: Rule): string {
  if (rule.to === undefined) return "410";
  return `301 "${withoutDollars(rule.to)}${passesTracking(rule) ? "$is_args$args" : ""}"`;
}
