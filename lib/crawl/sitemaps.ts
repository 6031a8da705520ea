import { readFile } from "@/lib/import/formats/read-file";
import { newReport } from "@/lib/import/reading/report";
import { InputError } from "@/lib/plan/errors";
import { isWebAddress } from "@/lib/plan/urls";
import { FetchError, follow, MAX_SITEMAP_BYTES } from "./fetch/fetcher";
import type { Manners } from "./fetch/manners";
import type { SitemapValues } from "./learn/site";

const MOST_SITEMAPS = 50;

/**
 * The addresses in a site's sitemaps, with what each says of its page: those that robots.txt names, and
 * sitemap.xml. One that is missing or cannot be read is passed over, and none off the site is asked for.
 */
export async function readSitemaps(
  home: URL,
  manners: Manners,
  { isOnSite, most }: { isOnSite: (url: URL) => boolean; most: number },
): Promise<Map<string, SitemapValues>> {
  const robots = await manners.robotsFor(home.href);
  const mayAsk = async (address: string): Promise<boolean> =>
    isWebAddress(address) &&
    isOnSite(new URL(address)) &&
    (await manners.robotsFor(address)).allows(address);
  const queue = new Set([...robots.sitemaps, new URL("sitemap.xml", home).href]);
  const pages = new Map<string, SitemapValues>();
  let asked = 0;
  for (const address of queue) {
    if (pages.size >= most || asked >= MOST_SITEMAPS || !(await mayAsk(address))) continue;
    asked++;
    try {
      const { answer } = await follow(
        (next) => manners.insist(next, { maxBytes: MAX_SITEMAP_BYTES }),
        address,
        mayAsk,
      );
      const { kind, rows, parts = [] } = await readFile(answer.body, {}, newReport(address));
      for (const part of parts) queue.add(part);
      for (const row of kind === "sitemap" || kind === "feed" ? rows : []) {
        if (row.address && isWebAddress(row.address))
          pages.set(row.address, { ...(kind === "sitemap" && row.values), inSitemap: true });
      }
    } catch (error) {
      if (!(error instanceof FetchError || error instanceof InputError)) throw error;
    }
  }
  return pages;
}
