import type { Page, Plan } from "@/lib/plan/schema";
import { addressOf, isWebAddress, pageKey } from "@/lib/plan/urls";
import { UNPRINTABLE } from "./text";

const ORIGIN = /^https?:\/\/[^/?#\\]*/i;
const PLAIN_ORIGIN = /^https?:\/\/[\w.-]+(?::\d+)?$/i;
/** What RFC 3986 does not allow after the host, and a "%" that starts no escape. */
const NEEDS_ESCAPE = /%(?![\dA-Fa-f]{2})|#(?<=#[^#]*#)|[^\w.~!$&'()*+,;=:@/?#%-]/gu;

/** A page at its new address, if it has one. The file that made it at the old one no longer says where it is. */
export function atLaunch(page: Page): Page {
  const { newPath: path } = page;
  if (path === undefined) return page;
  return {
    ...page,
    path,
    url: undefined,
    source: undefined,
    planned: undefined,
    vanished: undefined,
  };
}

/**
 * Where a menu entry leads: an http or https address, spelled as it came. In a plan with no site it
 * is a path from the root of whichever site shows the menu.
 */
export function linkOf(planned: Page, site: string | undefined): string | undefined {
  const page = atLaunch(planned);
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
    const page = byKey.get(pageKey(link));
    if (page && !link.includes("#")) return linkOf(page, site);
    return linkOf(
      { path: page?.newPath ? link.replace(/^[^#]*/, () => page.newPath ?? "") : link },
      site,
    );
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
