import { readdirSync, readFileSync } from "node:fs";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { exportResult } from "@/lib/export/export-result";
import { parsePlan } from "@/lib/plan/parse";
import { imported } from "../import/support";
import { describeWithReferenceData, referencePath } from "../support/reference-data";
import { exported, SITE, solved } from "./support/sites";

/** Every element but the plain ones of the protocol, with its namespace, attributes and text. */
function extrasIn(file) {
  const found: string[] = [];
  let text = "";
  const parser = new SaxesParser({ xmlns: true });
  for (const event of ["text", "cdata"] as const) parser.on(event, (piece) => (text += piece));
  parser.on("opentag", () => (text = ""));
  parser.on("closetag", ({ uri, local, attributes }) => {
    const pairs = Object.values(attributes).map(({ name, value }) => `${name}=${value}`);
    if (/google|xhtml/.test(uri) || local === "changefreq")
      found.push([uri, local, ...pairs.sort(), text.replace(/\s+/g, " ").trim()].join(" "));
    text = "";
  });
  parser.write(String(file).trim()).close();
  return found.sort();
}

async function expectKept(file) {
  const { plan } = await imported(file);
  const spreadsheet = await exported("csv", solved(plan));
  const written = await exported("sitemap", solved((await imported(spreadsheet)).plan));
  expect(extrasIn(file)).not.toEqual([]);
  expect(extrasIn(written)).toEqual(extrasIn(file));
}

test("alternates, images and frequencies come out as they went in", () =>
  expectKept(
    readFileSync(new URL("../fixtures/faults/sitemap-with-alternates.xml", import.meta.url)),
  ));

test("the export names the pages that it adds to the site's own sitemap", async () => {
  const own = `<urlset><url><loc>${SITE}/</loc></url><url><loc>${SITE}/study/</loc></url></urlset>`;
  const table = `URL,Limit\n${SITE}/study/,1\n${SITE}/study/fees/,2`;
  const notesFor = async (...files) =>
    (await exportResult("sitemap", solved((await imported(files, { flagInSitemap: true })).plan)))
      .notes;

  expect(await notesFor(own, table)).toEqual([
    "Added, as the site's own sitemap does not list it: 1 page (/study/fees/).",
  ]);
  expect(await notesFor(table, own)).toEqual([
    "Left out, as missing from the latest crawl or sitemap: 1 page (/study/fees/).",
  ]);
  expect(await notesFor(own)).toEqual([]);
  expect(await notesFor(table)).toEqual([]);
});

test("an extension is known under any prefix, and an unknown one is reported", async () => {
  const { pages, report } = await imported(
    `<urlset><url><loc>${SITE}/</loc><i:image><i:title><![CDATA[<b> & "c"]]></i:title></i:image><x:map/></url></urlset>`,
  );
  expect(pages[0].sitemapExtras).toBe(
    "<image:image><image:title>&lt;b&gt; &amp; &quot;c&quot;</image:title></image:image>",
  );
  expect(report.dropped.listed).toMatchObject([{ text: "<x:map>" }]);
});

test.each([
  "</url><url><loc>https://other.example/</loc>",
  "<image:image>",
  "<image:a></image:b>",
  "text",
  '<xhtml:link a="1" a="2"/>',
  "<image:loc>&x;</image:loc>",
])("a plan cannot put %s into sitemap.xml", (sitemapExtras) => {
  expect(() => parsePlan({ pages: [{ path: "/", sitemapExtras }] })).toThrow(/sitemap XML/);
});

describeWithReferenceData("real sitemaps", () => {
  const names = ["sites", "format"].flatMap((folder) =>
    readdirSync(referencePath("corpus", folder))
      .filter((name) => /hreflang|image|video|news|links/.test(name))
      .map((name) => `${folder}/${name}`),
  );
  test.each(names)("%s keeps its extensions", (name) =>
    expectKept(readFileSync(referencePath("corpus", name))),
  );
});
