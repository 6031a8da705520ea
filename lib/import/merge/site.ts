import { InputError } from "@/lib/plan/errors";
import { hostKey, parseAddress } from "../text/addresses";
import type { Reading } from "../reading/rows";

export interface Site {
  /** "https://" or "http://". */
  scheme: string;
  host: string;
  /** What addresses such as "about.html" are relative to. */
  folder: string;
}

/** Reads a site's address as people type it: "example.org" will do. */
export function parseSite(text: string): Site {
  const address = parseAddress(text.trim());
  if (!address?.host) {
    throw new InputError(
      `“${text}” is not a site's address, as https://www.example.org is.`,
      "site",
    );
  }
  const folder = address.rest.replace(/[?#].*|[^/]*\.[^/]*$/s, "").replace(/\/?$/, "/");
  return { scheme: address.scheme || "https://", host: address.host, folder };
}

export function originOf(site: Site): string {
  return site.scheme + site.host;
}

/**
 * The commonest host of a file, in its commonest spelling. None if more rows have no host at all:
 * the few whole addresses among a site's paths are often its links to other sites.
 */
export function siteOf(reading: Reading): Site | undefined {
  if (reading.plan) return reading.plan.site ? parseSite(reading.plan.site) : undefined;

  const spellings = new Map<string, { site: Site; count: number }>();
  let hostless = 0;
  for (const row of reading.rows) {
    const address = row.address === undefined ? undefined : parseAddress(row.address);
    if (address?.host === "") hostless++;
    if (!address?.host) continue;
    const site = { scheme: address.scheme || "https://", host: address.host, folder: "/" };
    const spelling = spellings.get(originOf(site)) ?? { site, count: 0 };
    spelling.count++;
    spellings.set(originOf(site), spelling);
  }

  const hosts = new Map<string, { site: Site; count: number }>();
  for (const { site, count } of [...spellings.values()].sort((a, b) => b.count - a.count)) {
    const host = hosts.get(hostKey(site.host)) ?? { site, count: 0 };
    host.count += count;
    hosts.set(hostKey(site.host), host);
  }
  const commonest = [...hosts.values()].sort((a, b) => b.count - a.count).at(0);
  return commonest && commonest.count >= hostless ? commonest.site : undefined;
}
