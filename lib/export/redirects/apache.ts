import { formatNumber } from "@/lib/plan/words";
import { noteAbout } from "../text";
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

/** A line of .htaccess has at most 8,190 characters. */
const LONGEST_LINE = 8_000;
/** Apache reads the whole file again for every request. */
const MANY = 1_000;

// Apache renames its variables when it makes one request of another, so no rule matches the second.
const OPENING = `# Redirects, written by Clickplan. Put them first in the .htaccess at the site's root.
RewriteEngine On

# CLICKPLAN is "?" and the query of a visitor's own request, unless that has only tracking parameters.
RewriteCond %{ENV:REDIRECT_STATUS} ^$
RewriteRule ^ - [NS,E=CLICKPLAN:?%{QUERY_STRING}]
RewriteCond %{ENV:CLICKPLAN} ^\\?${TRACKING_QUERY}$
RewriteRule ^ - [E=CLICKPLAN:?]

`;

export function write({ plan }: ExportSource): Export {
  const { rules, notes } = rulesOf(plan);
  const written = linesWithin(LONGEST_LINE, rules, (rule) => [
    `RewriteCond %{ENV:CLICKPLAN} ^\\?${queryPattern(rule.query)}$`,
    `RewriteRule ${patternOf(rule)} ${answerOf(rule)}`,
  ]);
  const slashed = rules.filter(({ pathname }) => /%2f/i.test(pathname)).map(({ from }) => from);
  notes.push(...noteAbout("Apache answers 404 to %2F, unless AllowEncodedSlashes is On", slashed));
  if (rules.length > MANY) {
    notes.push(
      `Apache reads all ${formatNumber(rules.length)} rules of a .htaccess again for every request, which slows the whole site. Put them in the root's <Directory> block instead, which is read once.`,
    );
  }
  return { content: OPENING + written.text, notes: [...notes, ...written.notes] };
}

/** In .htaccess a path has no first slash. */
function patternOf({ pathname }: Rule): string {
  const path = bytesOf(pathname).slice(1);
  return `^${literally(path)}${path ? SAME_PAGE_ENDING : SAME_PAGE_ENDING.replace("/", "")}\\z`;
}

/** NE leaves the target's escapes as they are, and QSD drops the old query. "%1" would be a back-reference. */
function answerOf(rule: Rule): string {
  if (rule.to === undefined) return "- [G]";
  const target = withoutDollars(rule.to).replaceAll("%", "\\%");
  return `${target} [R=301,L,NE${passesTracking(rule) ? "" : ",QSD"}]`;
}
