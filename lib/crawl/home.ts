import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@/lib/plan/errors";
import { SIGN_IN_ADVICE } from "./fetch/failures";
import { FetchError, MAX_REDIRECTS, SECOND_TRY_MILLISECONDS } from "./fetch/fetcher";
import type { ReadPage } from "./read/read-page";
import { visit, type Tools, type Visit } from "./visit";

export interface Home {
  page: ReadPage;
  /** The address given, and each that it led to. */
  hops: string[];
  /** The site is what is beneath this path, which ends in a slash. */
  folder: string;
}

/** Reads the home page, wherever the given address leads. Throws an InputError if it gives none. */
export async function readHome(start: string, name: string, tools: Tools): Promise<Home> {
  const refusal = ({ message, advice }: FetchError): InputError =>
    new InputError(`${name} ${message}. ${advice}`, "address");
  const hops: string[] = [];
  for (let address = start; hops.length <= MAX_REDIRECTS;) {
    const seen = await visitTwice(address, tools);
    hops.push(...seen.hops);
    if (seen.kind !== "page") throw refusal(failureOf(seen));
    const { url, refresh } = seen.page;
    if (refresh !== undefined && !hops.includes(refresh)) {
      address = refresh;
      continue;
    }
    if (seen.asksForPassword)
      throw refusal(new FetchError("leads to a sign-in page", SIGN_IN_ADVICE));
    // The site is what is beneath the address given, unless that led somewhere else.
    const [given, found] = [start, url].map(folderOf);
    return { page: seen.page, hops, folder: found.startsWith(given) ? given : found };
  }
  throw refusal(
    new FetchError("refreshes to another page again and again", "Check the site's redirects."),
  );
}

async function visitTwice(address: string, tools: Tools): Promise<Visit> {
  const seen = await visit(address, tools, () => true);
  if (seen.kind !== "failed" || !seen.error.isPassing) return seen;
  await sleep(SECOND_TRY_MILLISECONDS, undefined, { signal: tools.manners.signal });
  return visit(address, tools, () => true);
}

/** "/docs/" for /docs, /docs/ and /docs/index.html. */
export function folderOf(address: string): string {
  const pathname = new URL(address).pathname.replace(/;[^/]*$/, "");
  return /\.[a-z]+$/i.test(pathname)
    ? pathname.replace(/[^/]*$/, "")
    : pathname.replace(/\/?$/, "/");
}

function failureOf(seen: Exclude<Visit, { kind: "page" }>): FetchError {
  if ("error" in seen) return seen.error;
  return seen.kind === "forbidden"
    ? new FetchError(
        "forbids crawling in its robots.txt",
        "If the site is yours, allow the user agent Clickplan there. Otherwise import its sitemap.",
      )
    : new FetchError(
        "is not a web page",
        "Give the address of the site's home page. To use a sitemap or another file, download it and import it.",
      );
}
