import { isUtf8 } from "node:buffer";
import { decodeBuffer } from "encoding-sniffer";
import { FetchError, follow, type Answer } from "./fetch/fetcher";
import type { Manners } from "./fetch/manners";
import type { Renderer } from "./fetch/render";
import { readPage, type ReadPage } from "./read/read-page";

const HTML = /^\s*(?:text\/html|application\/xhtml\+xml)/i;
const PASSWORD_FIELD = /<input\b[^>]{0,500}\btype\s*=\s*["']?password/i;

/** What asking for one address came to. `hops` has it, and each address that it redirected to. */
export type Visit = { hops: string[] } & (
  | { kind: "page"; page: ReadPage; size: number; asksForPassword: boolean }
  /** It redirects to an address that was not followed. */
  | { kind: "moved"; to: string }
  | { kind: "file" }
  | { kind: "forbidden" }
  | { kind: "gone" | "failed"; error: FetchError }
);

/** Fetches and reads one page, if robots.txt allows it and each address on the way to it. */
export async function visit(
  address: string,
  { manners, renderer }: { manners: Manners; renderer: Renderer | undefined },
  mayFollow: (address: string) => boolean,
): Promise<Visit> {
  const isAllowed = async (next: string): Promise<boolean> => {
    const { allows, failure } = await manners.robotsFor(next);
    if (failure) throw failure;
    return allows(next);
  };
  try {
    if (!(await isAllowed(address))) return { kind: "forbidden", hops: [address] };
    let isForbidden = false;
    const { answer, hops, next } = await follow(
      (hop) => manners.get(hop, { type: HTML }),
      address,
      async (hop) => mayFollow(hop) && !(isForbidden = !(await isAllowed(hop))),
    );
    if (next !== undefined)
      return isForbidden
        ? { kind: "forbidden", hops: [...hops, next] }
        : { kind: "moved", to: next, hops };
    if (answer.status >= 300)
      return {
        kind: isGone(answer.status) ? "gone" : "failed",
        hops,
        error: refusalOf(answer.status),
      };
    if (!HTML.test(answer.headers["content-type"] ?? "text/html")) return { kind: "file", hops };

    const url = hops[hops.length - 1];
    const source = decode(answer);
    const html = renderer ? await renderer.render(url, source) : source;
    const page = readPage(html, url);
    const robots = answer.headers["x-robots-tag"] ?? "";
    // A rule may be for another crawler alone, as in "otherbot: noindex".
    if (!/^(?!clickplan|max-|unavailable)[\w-]+:/i.test(robots)) {
      page.noindex ||= /\b(?:noindex|none)\b/i.test(robots);
      page.nofollow ||= /\b(?:nofollow|none)\b/i.test(robots);
    }
    return {
      kind: "page",
      hops,
      page,
      size: answer.body.length,
      asksForPassword: page.links.length < 15 && PASSWORD_FIELD.test(html),
    };
  } catch (error) {
    if (error instanceof FetchError) return { kind: "failed", hops: [address], error };
    throw error;
  }
}

/** As a browser would, but a page that names no encoding is UTF-8 if it can be. */
function decode({ body, headers }: Answer): string {
  const transportLayerEncodingLabel = /charset=["']?([\w-]+)/i.exec(
    headers["content-type"] ?? "",
  )?.[1];
  return decodeBuffer(body, {
    transportLayerEncodingLabel,
    defaultEncoding: isUtf8(body) ? "utf-8" : "windows-1252",
  });
}

export const SIGN_IN_ADVICE =
  "Clickplan does not sign in. Crawl a built copy of the site with the command line, or import its sitemap.";

function isGone(status: number): boolean {
  return status === 404 || status === 410;
}

function refusalOf(status: number): FetchError {
  if (status === 401 || status === 407)
    return new FetchError(`needs a sign-in (error ${status})`, SIGN_IN_ADVICE);
  if (status === 403) {
    return new FetchError(
      "refuses this crawler (error 403)",
      "Have the site or its firewall let the user agent Clickplan in, or import its sitemap.",
    );
  }
  if (isGone(status))
    return new FetchError(
      `was not found (error ${status})`,
      "Give the address of the site's home page.",
    );
  if (status === 429)
    return new FetchError(
      "says that it is too busy (error 429)",
      "Try again later, with a longer delay.",
    );
  return new FetchError(`answers with error ${status}`, "Try again when the site is up.");
}
