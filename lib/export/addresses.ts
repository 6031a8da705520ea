import type { Page, Plan } from "@/lib/plan/schema";
import { addressOf, isWebAddress, pageKey } from "@/lib/plan/urls";
import { UNPRINTABLE } from "./text";

const ORIGIN = /^https?:\/\/[^/?#\\]*/i;
const PLAIN_ORIGIN = /^https?:\/\/[\w.-]+(?::\d+)?$/i;
/** What RFC 3986 does not allow after the host, and a "%" that starts no escape. */
const NEEDS_ESCAPE = /%(?![\dA-Fa-f]{2})|#(?<=#[^#]*#)|[^\w.~!$&'()*+,;=:@/?#%-]/gu;

/**
 * Where a menu entry leads: an http or https address, spelled as it came. In a plan with no site it
 * is a path from the root of whichever site shows the menu.
 */
export function linkOf(page: Page, site: string | undefined): string | undefined {
  if (page.planned || page.linkless) return undefined;
  const address = addressOf(page, site);
  // A browser would read "//name" as another host.
  if (address === undefined) return encodeAddress(page.path).replace(/^\/\//, "/.//");
  return isWebAddress(address) ? address.replace(UNPRINTABLE, percentEncode) : undefined;
}

/** Makes a function that gives a link's address. A path leads wherever that page's own entry does. */
export function linkResolver({ site, pages }: Plan): (link: string) => string | undefined {
  let byKey: Map<string, Page> | undefined;
  return (link) => {
    if (!link.startsWith("/")) return linkOf({ path: "/", url: link }, site);
    byKey ??= new Map(pages.filter((page) => !page.link).map((page) => [pageKey(page.path), page]));
    // A page's key has no fragment, and a link to a place on the page must keep its own.
    const page = link.includes("#") ? undefined : byKey.get(pageKey(link));
    return linkOf(page ?? { path: link }, site);
  };
}

/** An address or a path in plain ASCII. The escapes that it already has stay as they are. */
export function encodeAddress(address: string): string {
  const origin = ORIGIN.exec(address)?.[0] ?? "";
  const rest = address.slice(origin.length).replace(NEEDS_ESCAPE, percentEncode);
  return (!origin || PLAIN_ORIGIN.test(origin) ? origin : new URL(address).origin) + rest;
}

function percentEncode(character: string): string {
  return encodeURIComponent(character.toWellFormed());
}
