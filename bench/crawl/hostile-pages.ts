import fc from "fast-check";
import { Learner } from "@/lib/crawl/learn/learner";
import { readPage } from "@/lib/crawl/read/read-page";
import type { Line } from "../solver/tables";

const HOME = "https://www.example.org/";
/** "№" becomes a count, so that no two links are alike. */
const PIECES = [
  ..."div nav ul li p b svg h3 header span a table dl details small"
    .split(" ")
    .flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
  '<a href="/№/">Page №</a>',
  '<a href="#part№">Part</a>',
  '<a href="/№/">',
  '<button aria-controls="p№">Open</button>',
  '<div id="p№" class="mega">',
  '<li class="current">',
  '<div class="',
  '<base href="/',
  '<meta name="robots" content="',
  '<meta http-equiv="refresh" content="0',
  "<title>",
  "<!--",
  " a№=b",
  '">',
  "Word",
  "&amp;",
  " ",
  "›",
  "-",
  "404",
];
const SIZES = [2 ** 17, 2 ** 19];
const PAGES = 150;

/** The processor's time to read a page and learn its menus, in milliseconds. */
function timeOf(html: string): number {
  const start = process.cpuUsage();
  const learner = new Learner();
  learner.add(readPage(html, HOME));
  learner.learn({ home: HOME, aliases: new Map(), broken: new Map(), sitemap: new Map() });
  return process.cpuUsage(start).user / 1000;
}

/** Pages of a few random pieces, repeated. Those that take longest show whether the cost stays linear. */
export function hostileLines(): Line[] {
  const pieces = (most: number): fc.Arbitrary<string> =>
    fc
      .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: most })
      .map((all) => all.join(""));
  const timed = fc
    .sample(fc.tuple(pieces(3), pieces(4)), { seed: 1, numRuns: PAGES })
    .map(([start, unit]) => {
      const pageOf = (size: number): string =>
        `<nav>${start}${Array.from({ length: size / unit.length }, (_, count) => unit.replaceAll("№", String(count))).join("")}">`;
      return { start, unit, times: SIZES.map((size) => timeOf(pageOf(size))) };
    });
  return timed
    .sort((a, b) => b.times[1] - a.times[1])
    .slice(0, 3)
    .map(({ start, unit, times }) => ({
      Start: `\`${start}\``,
      Repeated: `\`${unit}\``,
      "128 KiB": `${Math.round(times[0])} ms`,
      "512 KiB": `${Math.round(times[1])} ms`,
    }));
}
