// Damages a file of each format at random. CLICKPLAN_FUZZ_RUNS and CLICKPLAN_FUZZ_SEED make it longer, or other.
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, it } from "vitest";
import { readPage } from "@/lib/crawl/read/read-page";
import { Learner } from "@/lib/crawl/learn/learner";
import { tryImport } from "@/lib/import/import-files";
import { parsePlan } from "@/lib/plan/parse";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { exported, solved } from "../export/support/sites";
import { townWith } from "../support/town";
import { SITE, sitemapOf } from "./support";

const numRuns = Number(process.env.CLICKPLAN_FUZZ_RUNS ?? 25);
const seed = Number(process.env.CLICKPLAN_FUZZ_SEED ?? 1);
const timeout = 60_000 + 100 * numRuns;

const FAULTS = new URL("../fixtures/faults/", import.meta.url);
const town = solved(townWith({}));
const samples: [string, Uint8Array][] = [
  ["a plan", strToU8(JSON.stringify(town.plan))],
  ["an archive", zipSync({ "a.xml": strToU8(sitemapOf("/", "/a")) }, { level: 0 })],
  ["a feed", strToU8(`<rss><channel><item><link>${SITE}/a</link></item></channel></rss>`)],
];
for (const name of readdirSync(FAULTS)) samples.push([name, readFileSync(new URL(name, FAULTS))]);
for (const format of ["wordpress", "hugo", "mkdocs", "docusaurus", "csv"])
  samples.push([`the ${format} export`, await exported(format, town)]);

const MARKS = [..."\"'<>&/\\#%?:;,\t\n []{}|-.0", "//", "../", "\0", "é", "1e999", "null"];

/** The bytes with a few stretches cut, overwritten, or copied from elsewhere in them. */
function damaged(bytes: Uint8Array) {
  const at = fc.noBias(fc.nat(bytes.length));
  const insert = fc.oneof(
    fc.constantFrom("", ...MARKS).map((mark) => strToU8(mark)),
    fc.uint8Array({ maxLength: 3 }),
    fc.tuple(at, fc.nat(80)).map(([from, length]) => bytes.subarray(from, from + length)),
  );
  const edit = fc.tuple(at, fc.constantFrom(0, 0, 1, 2, 8, 40), insert);
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (file, [from, cut, added]) =>
          Buffer.concat([file.subarray(0, from), added, file.subarray(from + cut)]),
        Buffer.from(bytes),
      ),
    );
}

it.each(samples)("%s, damaged, gives a valid plan or a message", { timeout }, (_, sample) =>
  fc.assert(
    fc.asyncProperty(damaged(sample), async (bytes) => {
      const outcome = await tryImport([{ name: "file", bytes }], {});
      if ("error" in outcome) expect(outcome.error.message).toMatch(/^file: \S/);
      else expect(buildTopicTree(parsePlan(outcome.plan)).topics).not.toEqual([]);
    }),
    { numRuns, seed },
  ),
);

it("a site's pages, damaged, give a valid plan", { timeout }, () => {
  const paths = ["/", "/a/", "/a/b/", "/c/"];
  const page = strToU8(`<title>Town</title><base href="/"><header><nav><ul>
    <li><a href="/a/">A</a><ul><li><a href="a/b/">B</a></ul><li><a href="${SITE}/c/">C</a></ul></nav></header>
    <main><h1>Town</h1><a href="/a/b/#x">Read</a></main><footer><a href="https://other.example/">Other</a></footer>`);
  const pages = fc.tuple(...paths.map(() => damaged(page)));
  fc.assert(
    fc.property(pages, (htmls) => {
      const learner = new Learner();
      for (const [index, html] of htmls.entries())
        learner.add(readPage(String(html), SITE + paths[index]));
      const { plan } = learner.learn({
        home: `${SITE}/`,
        aliases: new Map(),
        broken: new Map(),
        sitemap: new Map(),
      });
      expect(buildTopicTree(parsePlan(plan)).topics.length).toBeGreaterThanOrEqual(paths.length);
    }),
    { numRuns, seed },
  );
});
