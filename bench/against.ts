// Times `solve` beside an earlier commit's, in turns: npm run bench:against -- COMMIT PLAN.json...
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { markdownTable } from "./solver/tables";
import { timeInTurns } from "./solver/timing";

const [LEAST_RUNS, MOST_RUNS] = [15, 300];

const [commit, ...files] = process.argv.slice(2);
if (files.length === 0) throw new Error("Name a commit, and then one or more plan files.");
// There the bundles find the packages that they import.
const work = mkdtempSync("node_modules/.against-");
try {
  const source = execFileSync("git", ["archive", commit, "lib"], { maxBuffer: Infinity });
  execFileSync("tar", ["-x", "-C", work], { input: source });
  const solvers = [await solverIn(work, "earlier"), await solverIn(".", "now")];
  const rows = files.map((file) => {
    const plan: unknown = JSON.parse(readFileSync(file, "utf8"));
    const works = solvers.map((solve) => () => solve(plan));
    const [earlier, now] = timeInTurns(works, LEAST_RUNS, MOST_RUNS).map(({ warm }) => warm);
    return {
      Plan: path.basename(file),
      [commit]: `${earlier.toFixed(0)} ms`,
      Now: `${now.toFixed(0)} ms`,
      Ratio: (now / earlier).toFixed(2),
    };
  });
  console.log(markdownTable(rows));
} finally {
  rmSync(work, { recursive: true });
}

async function solverIn(root: string, name: string): Promise<(plan: unknown) => void> {
  const outfile = path.resolve(work, `${name}.mjs`);
  await build({
    entryPoints: [path.join(root, "lib/solver/solve.ts")],
    alias: { "@": path.resolve(root) },
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    outfile,
  });
  return (await import(pathToFileURL(outfile).href)).solve;
}
