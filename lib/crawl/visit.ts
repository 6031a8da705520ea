import { isGone, refusalOf } from "./fetch/failures";
import { FetchError, follow, type Answer } from "./fetch/fetcher";
import type { Manners } from "./fetch/manners";
import type { Renderer } from "./fetch/render";
import { decodePage } from "./read/decode";
import { applyDirectives } from "./read/directives";
import type { Reading, ReadPage } from "./read/read-page";
import { isBare, isSoftNotFound, wallOf } from "./walls";

const HTML = /^\s*(?:text\/html|application\/xhtml\+xml)/i;
/** In characters of text. A longer page is the site's own, with a box to sign in. */
const LONGEST_SIGN_IN = 2000;
const PASSWORD_FIELD = /<input\b[^>]{0,500}\btype\s*=\s*["']?password/i;

export interface Tools {
  manners: Manners;
  reading: Reading;
  renderer: Renderer | undefined;
}

type Outcome =
  | { kind: "page"; page: ReadPage; asksForPassword: boolean }
  /** It redirects to an address that was not followed. */
  | { kind: "moved"; to: string }
  | { kind: "file" }
  | { kind: "forbidden" }
  | { kind: "gone" | "failed"; error: FetchError };

/**
 * What asking for one address came to. `hops` has it, and each address that it redirected to.
 * `statuses` has what those of them that were asked for answered.
 */
export type Visit = Outcome & { hops: string[]; statuses: number[] };

/** Fetches and reads one page, if robots.txt allows it and each address on the way to it. */
export async function visit(
  address: string,
  tools: Tools,
  mayFollow: (address: string) => boolean,
): Promise<Visit> {
  const { manners } = tools;
  const isAllowed = async (next: string): Promise<boolean> => {
    const { allows, failure } = await manners.robotsFor(next);
    if (failure) throw failure;
    return allows(next);
  };
  const hops = [address];
  const statuses: number[] = [];
  const get = async (hop: string): Promise<Answer> => {
    const answer = await manners.get(hop, { type: HTML });
    statuses.push(answer.status);
    return answer;
  };
  try {
    if (!(await isAllowed(address))) return { kind: "forbidden", hops, statuses };
    let isForbidden = false;
    const { answer, next } = await follow(
      get,
      address,
      async (hop) =>
        mayFollow(hop) && hops.push(hop) > 0 && !(isForbidden = !(await isAllowed(hop))),
    );
    if (next === undefined) return { ...(await outcomeOf(answer, hops, tools)), hops, statuses };
    return isForbidden
      ? { kind: "forbidden", hops, statuses }
      : { kind: "moved", to: next, hops, statuses };
  } catch (error) {
    if (error instanceof FetchError) return { kind: "failed", hops, statuses, error };
    throw error;
  }
}

async function outcomeOf(
  answer: Answer,
  hops: string[],
  { manners, reading, renderer }: Tools,
): Promise<Outcome> {
  const { status, headers, body } = answer;
  if (isGone(status)) return { kind: "gone", error: refusalOf(status) };
  if (status < 300 && !HTML.test(headers["content-type"] ?? "text/html")) return { kind: "file" };

  const [url, wasRedirected] = [hops[hops.length - 1], hops.length > 1];
  const source = decodePage(body, headers["content-type"]);
  const html = renderer && status < 300 ? await renderer.render(url, source) : source;
  const page = await reading.read(html, url, manners.signal);
  const error = wallOf(answer, html, page, wasRedirected) ?? (status >= 300 && refusalOf(status));
  if (error) return { kind: "failed", error };
  if (isSoftNotFound(page, wasRedirected)) {
    const advice = "Give the address of the site's home page.";
    return { kind: "gone", error: new FetchError("says that it was not found", advice) };
  }
  applyDirectives(page, headers["x-robots-tag"] ?? "");
  return {
    kind: "page",
    page,
    asksForPassword:
      (wasRedirected || (isBare(page) && page.length < LONGEST_SIGN_IN)) &&
      page.links.length < 15 &&
      PASSWORD_FIELD.test(html),
  };
}
