// npm run bench [-- FILTER]: prints the solver's figures as Markdown. See docs/benchmarks.md.

import { execFileSync } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { build } from "esbuild";
import type { MEASURES } from "./measures";
import {
  IMPROVE_ROWS,
  PAPER_LEAVES,
  PAPER_WIDTHS,
  PLAN_ROWS,
  REVIEW_ROWS,
  STOPPED_ROWS,
  type PlanRow,
} from "./rows";
import {
  improveLine,
  markdownTable,
  paperLine,
  peerLine,
  penaltyLine,
  reviewLine,
  speedLine,
  stoppedLine,
  type Line,
} from "./tables";

type Measures = typeof MEASURES;

const filter = process.argv.slice(2).join(" ").toLowerCase();
const isWanted = (name: string): boolean => name.toLowerCase().includes(filter);

// Bundled, so that the code is timed as it ships, with no loader in the process.
const outdir = path.resolve("node_modules/.cache/clickplan-bench");
await build({
  entryPoints: [path.join(import.meta.dirname, "measure.ts")],
  outdir,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
});

function measure<Name extends keyof Measures>(
  name: Name,
  input: Parameters<Measures[Name]>[0],
): Awaited<ReturnType<Measures[Name]>> {
  const command = [path.join(outdir, "measure.mjs"), name, JSON.stringify(input)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

/** Whether a row is to be measured. It says so, or why not. */
function begin({ name, shape }: PlanRow): boolean {
  if (!isWanted(name)) return false;
  const isAtHand = Boolean(shape ?? process.env.CLICKPLAN_REFERENCE_DATA);
  console.error(
    isAtHand ? `Measuring ${name}` : `Skipped ${name}: CLICKPLAN_REFERENCE_DATA is not set.`,
  );
  return isAtHand;
}

const [speeds, penalties, improvements, stops, peers, papers]: Line[][] = [[], [], [], [], [], []];
for (const row of PLAN_ROWS) {
  if (!begin(row)) continue;
  const figures = measure("plan", row);
  speeds.push(speedLine(row, figures));
  penalties.push(penaltyLine(row, figures));
  if (row.peer) peers.push(peerLine(row, figures, measure("highs", row)));
}
for (const row of IMPROVE_ROWS) {
  if (!begin(row)) continue;
  const figures = measure("improve", row);
  improvements.push(improveLine(row, figures));
  if (row.peer) peers.push(peerLine(row, figures, measure("highs", row)));
}
const reviews = REVIEW_ROWS.filter(begin).map((row) => reviewLine(row, measure("review", row)));
for (const row of STOPPED_ROWS) {
  if (begin(row)) stops.push(stoppedLine(row, measure("stopped", row)));
}
for (const width of PAPER_WIDTHS) {
  const name = `the paper's solver, width ${width}`;
  if (!isWanted(name)) continue;
  console.error(`Measuring ${name}`);
  for (const count of PAPER_LEAVES)
    papers.push(paperLine(count, width, measure("paper", { count, width })));
}

const tables = Object.entries({
  "Time and memory": speeds,
  "Against a greedy planner": penalties,
  "A solve that is stopped": stops,
  "The improve layout, with 20 changes": improvements,
  "The review": reviews,
  "Against HiGHS": peers,
  "The paper's solver": papers,
}).filter(([, lines]) => lines.length > 0);
if (tables.length === 0) {
  console.error(`Nothing was measured for "${filter}". Give part of a plan's name, or "paper".`);
  process.exitCode = 2;
} else {
  const cores = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`;
  console.log(`Measured on ${cores}, ${os.type()} ${os.arch()}, Node ${process.versions.node}.`);
  for (const [title, lines] of tables) console.log(`\n### ${title}\n\n${markdownTable(lines)}`);
}
