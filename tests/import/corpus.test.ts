import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { addressOf } from "@/lib/plan/urls";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import { imported, refusal } from "./support";

const INDEX = /sitemap index.*download and add:\n {2}http/;

/** For each real file: its pages and its skipped rows, or the message that it gets. */
const EXPECTED = {
  "sites/apache-causeway-refguide.xml": [1414, 0],
  "sites/apache-jena.xml": [248, 0],
  "sites/csdiy-nonascii-hreflang.xml": [272, 0],
  "sites/flink-zh-hreflang.xml": [53, 0],
  "sites/mdn-en-us-2022.xml": [11_215, 0],
  "sites/rust-blog-derived.txt": [387, 0],
  "sites/ucsd-blink-finance.xml": [694, 26],
  "sites/ucsd-transportation.xml": [76, 0],
  "format/advertools-plain-named-gz.xml.gz": [5, 0],
  "format/benbalter-whitespace-index.xml": INDEX,
  "format/cc-pagemaps-sitemap.xml": [2, 0],
  "format/cc-sitemap-images.xml": [1, 0],
  "format/cc-sitemap-links.xml": [3, 0],
  "format/cc-sitemap-mobile.xml": [3, 0],
  "format/cc-sitemap-news.xml": [2, 0],
  "format/cc-sitemap-with-bom.txt": [2, 0],
  "format/cc-sitemap.badns.xml": [2, 0],
  "format/cc-sitemap.index.xml": /names 15 sitemaps/,
  "format/cc-sitemap.ns.xml": [2, 0],
  "format/cc-sitemap.txt": [2, 0],
  "format/cc-xmlSitemap.gz": [5, 0],
  "format/derived-bom-leading-whitespace.xml": [5, 0],
  "format/mdn-index.xml": INDEX,
  "format/sitemapjs-alltags-index.cdata.xml": INDEX,
  "format/sitemapjs-alltags-index.xml": INDEX,
  "format/sitemapjs-alltags.xml": [3, 4],
  "format/turner-bom-sitemap.xml": [12, 0],
  "format/webignition-no-namespace.xml": [3, 0],
  "exports/analytics-usa-gov-education-top-pages.csv": [16, 0],
  "exports/analytics-usa-gov-titles-only.csv": /titles, but no URLs/,
  "exports/ga4-h2oplumbers-pages.csv": [38, 0],
  "exports/gsc-chobble-Pages.csv": [99, 0],
  "exports/gsc-h2oplumbers-Pages.csv": [26, 0],
  "exports/inventory-pedf-library-staircase.xlsx": [14, 1],
  "exports/inventory-phlu-levels.csv": [629, 9],
  "exports/screamingfrog-cilium-internal_all.csv": [63, 152],
  "exports/screamingfrog-old-titleline-empty.csv": /no rows/,
  "exports/screamingfrog-treeview-internal_html.csv": [1, 13],
  "exports/ua-opendata-dc-pages.csv": [2831, 4],
  "exports/wordpress-theme-unit-test.wxr.xml": [24, 0],
};

const read = (name) => readFileSync(referencePath("corpus", name));

describeWithReferenceData("real files", () => {
  it("are all listed here", () => {
    const names = ["sites", "format", "exports"].flatMap((folder) =>
      readdirSync(referencePath("corpus", folder)).map((name) => `${folder}/${name}`),
    );
    expect(names.sort()).toEqual(Object.keys(EXPECTED).sort());
  });

  it.each(Object.entries(EXPECTED))("%s gives %s", async (name, expected) => {
    if (expected instanceof RegExp)
      return expect((await refusal(read(name))).message).toMatch(expected);
    const { pages, report } = await imported(read(name));
    expect([pages.length, report.skipped.count]).toEqual(expected);
  });

  it.each(Object.keys(EXPECTED).filter((name) => /^sites.*xml$/.test(name)))(
    "%s keeps every address as it came",
    async (name) => {
      const locs = new Set(
        Array.from(
          read(name)
            .toString()
            .matchAll(/<loc>(.*?)<\/loc>/g),
          ([, loc]) => loc,
        ),
      );
      const { pages, site } = await imported(read(name));
      expect(pages.filter((page) => !locs.has(addressOf(page, site)))).toEqual([]);
    },
  );
});
