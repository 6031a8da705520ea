import { MAX_PATH_LENGTH } from "@/lib/plan/bounds";
import type { Page } from "@/lib/plan/schema";
import { cleanPath } from "@/lib/plan/urls";
import { formatNumber } from "@/lib/plan/words";
import { hostKey, parseAddress } from "../text/addresses";
import { originOf, type Site } from "./site";

/** Where a page is on the site, or why an address is none of its pages. */
type Location = Pick<Page, "path" | "url"> | { refusal: string };

export function locate(text: string, site: Site | undefined): Location {
  // A path may yet gain the site's folder, and an address its scheme.
  if (text.length + (site ? site.scheme + site.folder : "/").length > MAX_PATH_LENGTH) {
    return {
      refusal: `Too long: an address has at most ${formatNumber(MAX_PATH_LENGTH)} characters.`,
    };
  }
  const address = parseAddress(text);
  if (!address) return { refusal: "Not a web address." };

  const { scheme, host } = address;
  const rest = cleanPath(address.rest);
  if (!host) {
    return {
      path: rest.startsWith("/") ? rest : (site?.folder ?? "/") + rest.replace(/^(?:\.\.?\/)+/, ""),
    };
  }
  if (!site) return { refusal: `On ${host}, which may be another site.` };
  if (host !== site.host && hostKey(host) !== hostKey(site.host)) {
    return { refusal: `On another site, ${host}.` };
  }
  const path = rest.startsWith("/") ? rest : `/${rest}`;
  const url = (scheme || site.scheme) + host + rest;
  return url === originOf(site) + path ? { path } : { path, url };
}
