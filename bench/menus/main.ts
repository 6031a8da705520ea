// npm run bench:menus [-- FILE...]: how well the suggested menus of real sites read. See docs/benchmarks.md.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { tryImport } from "@/lib/import/import-files";
import { suggest } from "@/lib/import/suggest/suggest";
import { formatNumber } from "@/lib/plan/words";
import { solveParsed } from "@/lib/solver/solve";
import { markdownTable, type Line } from "../solver/tables";
import { qualityOf, type Quality } from "./quality";

/** A smaller file has no menus to speak of. */
const FEWEST_PAGES = 20;

function corpusFiles(): string[] {
  const reference = process.env.CLICKPLAN_REFERENCE_DATA;
  if (!reference) throw new Error("Name some files, or set CLICKPLAN_REFERENCE_DATA.");
  return ["sites", "exports"].flatMap((name) => {
    const folder = path.join(reference, "corpus", name);
    return readdirSync(folder).map((file) => path.join(folder, file));
  });
}

function lineOf(name: string, sites: Quality[]): Line {
  const sum = (figure: (quality: Quality) => number): number =>
    sites.reduce((total, site) => total + figure(site), 0);
  const share = (part: number, whole: number): string =>
    whole === 0
      ? ""
      : `${formatNumber(part)} of ${formatNumber(whole)} (${((100 * part) / whole).toFixed(1)}%)`;
  return {
    Site: name,
    "Main menu": sites.length === 1 ? formatNumber(sites[0].mainMenu) : "",
    "Poor labels in menus": share(
      sum(({ inMenus }) => inMenus.poor),
      sum(({ inMenus }) => inMenus.labels),
    ),
    "With lists too": share(
      sum(({ all }) => all.poor),
      sum(({ all }) => all.labels),
    ),
    "Predictable menus": share(
      sum(({ predictable }) => predictable),
      sum(({ generated }) => generated),
    ),
  };
}

const sites = new Map<string, Quality>();
for (const file of process.argv.length > 2 ? process.argv.slice(2) : corpusFiles()) {
  const name = path.basename(file);
  const imported = await tryImport([{ name, bytes: readFileSync(file) }], {});
  if ("error" in imported || imported.plan.pages.length < FEWEST_PAGES) {
    console.error(`Skipped ${name}: it does not list ${FEWEST_PAGES} pages.`);
    continue;
  }
  const { plan } = suggest(imported.plan, { reorder: !imported.hasOrder });
  sites.set(name, qualityOf(plan, solveParsed(plan).tree));
}
const lines = [...sites].map(([name, quality]) => lineOf(name, [quality]));
console.log(markdownTable([...lines, lineOf("All", [...sites.values()])]));
