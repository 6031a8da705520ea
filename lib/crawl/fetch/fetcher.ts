import { formatNumber } from "@/lib/plan/words";

/** What a crawl allows one request. Past any of these the address is unknown. */
export const MAX_PAGE_BYTES = 5 * 2 ** 20;
export const MAX_UNPACKED_PAGE_BYTES = 20 * 2 ** 20;
/** The sitemap protocol's own limit. */
export const MAX_SITEMAP_BYTES = 50 * 2 ** 20;
export const MAX_REDIRECTS = 10;
export const REQUEST_SECONDS = 30;
/** The wait before the home page, robots.txt or a sitemap is asked for again, after a passing failure. */
export const SECOND_TRY_MILLISECONDS = 1000;
export const COPY_INSTEAD =
  "Try again later, or crawl a built copy of the site with the command line.";

/** The name that a crawl gives, and that robots.txt can address it by. */
export const PRODUCT_TOKEN = "Clickplan";

export interface Answer {
  status: number;
  /** By lower-case name. One that came several times has a line for each. */
  headers: Record<string, string | undefined>;
  /** Unpacked. Empty for a type that was not wanted, and for most errors. */
  body: Buffer;
}

export interface Wanted {
  /** The body is read only if its content type passes. */
  type?: RegExp;
  maxBytes?: number;
  signal?: AbortSignal;
}

/** Answers one request at a time, and follows no redirect. */
export interface Fetcher {
  get(address: string, wanted: Wanted): Promise<Answer>;
  close(): Promise<void>;
}

/** An address gave no answer. The message finishes the sentence "The address …". */
export class FetchError extends Error {
  constructor(
    message: string,
    /** What to do about it, if this was the site's home page. */
    readonly advice: string,
    /** It may well answer when it is asked again. */
    readonly isPassing = false,
  ) {
    super(message);
  }
}

export function tooLarge(bytes: number, state: string): FetchError {
  return new FetchError(
    `is larger than ${formatNumber(bytes / 2 ** 20)} MiB${state}`,
    "Give the address of the site's home page.",
  );
}

export function isPassingStatus(status: number): boolean {
  return status === 408 || status === 429 || status >= 500;
}

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}

/** Where a redirect leads, if the answer is one. Throws a FetchError unless that is a web address. */
export function redirectOf(
  { status, headers: { location } }: Answer,
  from: string,
): string | undefined {
  if (status < 300 || status >= 400 || location === undefined) return undefined;
  try {
    // A header's bytes come as one character each, and a browser escapes each as it is.
    const escaped = location
      .split("\n")[0]
      .replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
    const target = new URL(escaped, from);
    target.hash = target.username = target.password = "";
    if (/^https?:$/.test(target.protocol)) return target.href;
  } catch {
    // It is refused below, as any other target that is not a web address is.
  }
  throw new FetchError(
    "redirects to something that is not a web address",
    "Check the site's redirects.",
  );
}

/** Follows redirects for as long as `mayFollow` agrees. `hops` has every address that was asked. */
export async function follow(
  get: (address: string) => Promise<Answer>,
  start: string,
  mayFollow: (address: string) => boolean | Promise<boolean> = () => true,
): Promise<{ answer: Answer; hops: string[]; next?: string }> {
  for (const hops = [start]; ;) {
    const answer = await get(hops[hops.length - 1]);
    const next = redirectOf(answer, hops[hops.length - 1]);
    if (next === undefined) return { answer, hops };
    if (hops.includes(next) || hops.length > MAX_REDIRECTS) {
      throw new FetchError(
        hops.includes(next) ? "redirects in a loop" : `redirects more than ${MAX_REDIRECTS} times`,
        "Check the site's redirects. A site that insists on a cookie does this too; crawl a built copy of it instead.",
      );
    }
    if (!(await mayFollow(next))) return { answer, hops, next };
    hops.push(next);
  }
}
