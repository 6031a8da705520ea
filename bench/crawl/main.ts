// npm run bench:crawl [-- menus|public|hostile|speed]: how well and how fast sites are read. See docs/benchmarks.md.

import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { formatNumber } from "@/lib/plan/words";
import { markdownTable, type Line } from "../solver/tables";
import { hostileLines } from "./hostile-pages";
import { knownSites, scoreSite } from "./known-sites";
import { cloneOf, PUBLIC_SITES, scorePublicSite, type PublicSite } from "./public-sites";

const PEER = "@crawlee/cheerio@3.18.1";
const PEER_FOLDER = path.resolve("node_modules/.cache/clickplan-crawlee");
const RUNS = [
  ["Clickplan", 1000],
  ["Clickplan", 10_000],
  ["crawlee", 1000],
] as const;

const mean = (figures: number[]): number =>
  figures.reduce((sum, figure) => sum + figure, 0) / figures.length;

async function menuLines(reference: string): Promise<Line[]> {
  const scratch = mkdtempSync(path.join(os.tmpdir(), "clickplan-sites-"));
  const scores = [];
  for (const site of knownSites(path.join(reference, "sites")))
    scores.push(await scoreSite(site, scratch));
  rmSync(scratch, { recursive: true });
  const all = {
    make: "Mean",
    pages: undefined,
    f1: mean(scores.map(({ f1 }) => f1)),
    labels: mean(scores.map(({ labels }) => labels)),
  };
  return [...scores, all].map(({ make, pages, f1, labels }) => ({
    Site: make.replace(/<\w+>/g, "`$&`"),
    Pages: pages === undefined ? "" : formatNumber(pages),
    F1: f1.toFixed(2),
    Labels: `${Math.round(100 * labels)}%`,
  }));
}

async function publicLines(clones: string): Promise<Line[]> {
  const scratch = mkdtempSync(path.join(os.tmpdir(), "clickplan-sites-"));
  const scores: (PublicSite & { f1: number })[] = [];
  for (const site of PUBLIC_SITES) {
    const clone = cloneOf(site, clones);
    const f1 = clone ? await scorePublicSite(site, clone, scratch) : undefined;
    console.error(`${f1?.toFixed(2) ?? "No clone of"} ${site.repository}`);
    if (f1 !== undefined) scores.push({ ...site, f1 });
  }
  rmSync(scratch, { recursive: true });
  return [...new Set(scores.map(({ batch }) => batch))].map((number) => {
    const group = scores.filter(({ batch }) => batch === number);
    const f1Of = (sites: typeof scores): string =>
      `${mean(sites.map(({ f1 }) => f1)).toFixed(3)} (${sites.length})`;
    return {
      Batch: String(number),
      "F1 (sites)": f1Of(group),
      "With mega-menus": f1Of(group.filter(({ isMega }) => isMega)),
      "F1 of 0.9 or more": String(group.filter(({ f1 }) => f1 >= 0.9).length),
      "F1 under 0.5": String(group.filter(({ f1 }) => f1 < 0.5).length),
    };
  });
}

/** The peer is a hundred packages that nothing else needs, so it is installed only here. */
function installPeer(): void {
  if (existsSync(path.join(PEER_FOLDER, "node_modules"))) return;
  mkdirSync(PEER_FOLDER, { recursive: true });
  writeFileSync(path.join(PEER_FOLDER, "package.json"), "{}");
  execFileSync("npm", ["install", "--ignore-scripts", "--silent", PEER], { cwd: PEER_FOLDER });
}

async function speedLine(crawler: string, count: number): Promise<Line> {
  const server = spawn(process.execPath, [
    "--import",
    "tsx",
    path.join(import.meta.dirname, "generated-site.ts"),
    String(count),
  ]);
  try {
    const [port] = await once(server.stdout, "data");
    const command = [
      path.join(import.meta.dirname, "one-crawl.js"),
      crawler,
      `http://127.0.0.1:${parseInt(port)}/`,
      PEER_FOLDER,
    ];
    const { pages, seconds, cpuSeconds, megabytes } = JSON.parse(
      (await promisify(execFile)(process.execPath, command)).stdout,
    );
    return {
      Crawler: crawler,
      Pages: formatNumber(pages),
      Time: `${seconds.toFixed(1)} s`,
      "CPU time": `${cpuSeconds.toFixed(1)} s`,
      "Pages a second": formatNumber(Math.round(pages / seconds)),
      "Peak memory": `${Math.round(megabytes)} MB`,
    };
  } finally {
    server.kill();
  }
}

const [wanted] = process.argv.slice(2);
const wants = (part: string): boolean => wanted === undefined || wanted === part;
if (wants("menus")) {
  const reference = process.env.CLICKPLAN_REFERENCE_DATA;
  if (reference) console.log(`${markdownTable(await menuLines(reference))}\n`);
  else console.error("Skipped the real sites: CLICKPLAN_REFERENCE_DATA is not set.");
}
if (wants("public")) {
  const clones = process.env.CLICKPLAN_PUBLIC_SITES;
  if (clones) console.log(`${markdownTable(await publicLines(clones))}\n`);
  else
    console.error(
      "Skipped the public sites: CLICKPLAN_PUBLIC_SITES names no folder of their clones.",
    );
}
if (wants("hostile")) console.log(`${markdownTable(hostileLines())}\n`);
if (wants("speed")) {
  installPeer();
  const lines = [];
  for (const [crawler, count] of RUNS) lines.push(await speedLine(crawler, count));
  console.log(markdownTable(lines));
}
