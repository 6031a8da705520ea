import type { Plan } from "@/lib/plan/schema";
import { KEYED_INDEX_FILE, pageKey, splitPath } from "@/lib/plan/urls";
import { InputError } from "@/lib/plan/errors";
import { redirectsOf } from "@/lib/rules/redirects";
import { encodeAddress } from "../addresses";
import { noteAbout } from "../text";

/** A redirect with both addresses in plain ASCII, which has no space, quotation mark or backslash. */
export interface Rule {
  /** As the plan spells it, for notes. */
  from: string;
  pathname: string;
  /** Without its "?". Empty if it has none. */
  query: string;
  /** None for a 410. */
  to: string | undefined;
}

/** A plan's redirects as every format writes them, and what to know about them. */
export function rulesOf(plan: Plan): { rules: Rule[]; notes: string[] } {
  const { redirects, taken, waiting, deleted } = redirectsOf(plan);
  const rules: Rule[] = [];
  const routes: string[] = [];
  for (const { from, to } of redirects) {
    for (const address of [from, to]) checkOneLine(address);
    const { pathname, query } = splitPath(from);
    if (pathname.includes("#") || query.includes("#")) routes.push(from);
    else {
      // A browser would read "//name" as another host.
      const target = to && encodeAddress(to).replace(/^\/\//, "/.//");
      rules.push({
        from,
        pathname: encodeAddress(pathname),
        query: encodeAddress(query),
        to: target,
      });
    }
  }
  const notes = [
    ...(redirects.length === 0 ? ["No address changes, so the file has no redirect."] : []),
    ...noteAbout("No redirect, as another page has the address after launch", taken),
    ...noteAbout("No redirect yet, as the page that it leads to has no address", waiting),
    ...noteAboutDeleted(deleted),
    ...noteAbout("No redirect, as a server never sees what follows the #", routes),
  ];
  return { rules, notes };
}

export function noteAboutDeleted(paths: string[]): string[] {
  return noteAbout("No redirect, as the page was deleted from the plan", paths);
}

function checkOneLine(address = ""): void {
  if (!/[\n\r]/.test(address)) return;
  throw new InputError(
    `The address ${JSON.stringify(address)} has a line break, so no redirect can be written for it. Mend that page's path.`,
  );
}

/** The endings that make no other page: slashes, or an index file. A regular expression. */
export const SAME_PAGE_ENDING = `(?:${KEYED_INDEX_FILE}|/*)`;

/** A query that only says where a visitor came from. A regular expression. */
export const TRACKING_QUERY = "(?:(?:utm_[^=&]*|gclid|fbclid)=[^&]*&?)*";

/** The path that nginx and Apache match: decoded, one character a byte, and without `SAME_PAGE_ENDING`. */
export function bytesOf(pathname: string): string {
  const stem = pathname.slice(0, pathname.length - endingLength(pathname));
  return decodeBytes(stem).replace(/\/{2,}/g, "/");
}

function endingLength(pathname: string): number {
  return pageKey(pathname) === pathname ? 0 : (ENDING.exec(pathname)?.[0].length ?? 0);
}
const ENDING = new RegExp(`${SAME_PAGE_ENDING}$`);

function decodeBytes(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** A pattern for exactly these bytes. It has no character that a server's configuration gives a meaning. */
export function literally(bytes: string): string {
  return bytes.replace(/[^\w/-]/g, (byte) => (byte === "." ? "\\." : `\\x${hexOf(byte)}`));
}

/** A pattern for a query, which servers do not decode: a character may come as it is, or escaped. */
export function queryPattern(query: string): string {
  return query.replace(/%[\da-f]{2}|[^\w=&-]/gi, (text) => {
    const byte = decodeBytes(text);
    if (byte === " " || text === "+") return String.raw`(?:\x2b|\x2520)`;
    const escaped = String.raw`\x25(?i:${hexOf(byte)})`;
    return "%&=+".includes(byte) ? escaped : `(?:${literally(byte)}|${escaped})`;
  });
}

function hexOf(byte: string): string {
  return byte.charCodeAt(0).toString(16).padStart(2, "0");
}

/** Both servers read "$" as the start of a variable. */
export function withoutDollars(address: string): string {
  return address.replaceAll("$", "%24");
}

/** Whether a visit's tracking parameters can simply follow this redirect's target. */
export function passesTracking({ query, to }: Rule): boolean {
  return !query && !/[?#]/.test(to ?? "");
}

/** Each rule's lines, but for those with one that the server would refuse, which would stop the whole site. */
export function linesWithin(
  longest: number,
  rules: Rule[],
  linesOf: (rule: Rule) => string[],
): { text: string; notes: string[] } {
  const lines: string[] = [];
  const tooLong: string[] = [];
  for (const rule of rules) {
    const own = linesOf(rule);
    if (own.some((line) => line.length > longest)) tooLong.push(rule.from);
    else lines.push(`${own.join("\n")}\n`);
  }
  return {
    text: lines.join(""),
    notes: noteAbout("No redirect, as the address is too long for the server's file", tooLong),
  };
}
