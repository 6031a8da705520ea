/** What a crawl allows one request. Past any of these the address counts as broken. */
export const MAX_PAGE_BYTES = 5 * 2 ** 20;
export const MAX_UNPACKED_PAGE_BYTES = 20 * 2 ** 20;
/** The sitemap protocol's own limit. */
export const MAX_SITEMAP_BYTES = 50 * 2 ** 20;
export const MAX_REDIRECTS = 10;
export const REQUEST_SECONDS = 30;

/** The name that a crawl gives, and that robots.txt can address it by. */
export const PRODUCT_TOKEN = "Clickplan";

export interface Answer {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string | undefined>;
  /** Unpacked. Empty unless the status is a success, and the type one that was wanted. */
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
  ) {
    super(message);
  }
}

/** Where a redirect leads, if the answer is one. Throws a FetchError unless that is a web address. */
export function redirectOf(
  { status, headers: { location } }: Answer,
  from: string,
): string | undefined {
  if (status < 300 || status >= 400 || location === undefined) return undefined;
  try {
    const target = new URL(location, from);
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
