// Writes a large generated plan in every format: npm run bench:exports [-- PAGES [FORMAT]]
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { hasServer, startServer } from "@/tests/export/support/web-servers";
import { exportResult } from "@/lib/export/export-result";
import { FORMAT_NAMES, FORMATS, type FormatName } from "@/lib/export/formats";
import { parsePlan } from "@/lib/plan/parse";
import { solveParsed } from "@/lib/solver/solve";
import { generatePlan } from "./solver/generate-plan";
import { peakMegabytes } from "./solver/timing";

const REQUESTS = 100;
const [script, pages = "50000", only] = process.argv.slice(1);
const format = FORMAT_NAMES.find((name) => name === only);

if (format) {
  await measure(format);
} else {
  console.log("| Format | CPU time | Peak memory | Size |\n| --- | --- | --- | --- |");
  // A process for each, so that one format's memory is not counted against the next.
  for (const name of FORMAT_NAMES) {
    execFileSync(process.execPath, [...process.execArgv, script, pages, name], {
      stdio: "inherit",
    });
  }
}

async function measure(name: FormatName): Promise<void> {
  const generated = generatePlan({ pages: Number(pages), maxLimit: 3 });
  // For redirects, every page moves.
  const moving = generated.pages.map((page) => ({ ...page, newPath: `/new${page.path}` }));
  const isRedirects = FORMATS[name].group === "redirects";
  const plan = parsePlan({
    ...generated,
    ...(isRedirects && { pages: moving }),
    site: "https://www.example.org",
  });
  const result = solveParsed(plan);

  const start = process.cpuUsage();
  const { files } = await exportResult(name, { plan, result });
  const { user, system } = process.cpuUsage(start);
  const bytes = files.reduce((sum, { content }) => sum + Buffer.byteLength(content), 0);
  const [seconds, megabytes] = [(user + system) / 1e6, bytes / 1e6];
  console.log(
    `| \`${name}\` | ${seconds.toFixed(1)} s | ${peakMegabytes().toFixed(0)} MB | ${megabytes.toFixed(2)} MB |`,
  );
  if (name === "redirects-nginx" && hasServer("nginx"))
    await load(String(files[0].content), moving.at(-1)?.path);
}

/** nginx tries the rules in turn, so the last address takes longest. */
async function load(file: string, last = "/"): Promise<void> {
  const start = performance.now();
  const server = await startServer("nginx", file);
  const loaded = performance.now();
  let answer = "";
  for (let count = 0; count < REQUESTS; count++) answer = await server.ask(last);
  const each = (performance.now() - loaded) / REQUESTS;
  const kilobytes = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, "utf8"))?.[1];
  await server.stop();
  console.log(
    `| nginx loads it, and answers ${answer.slice(0, 3)} in ${each.toFixed(1)} ms | ${((loaded - start) / 1000).toFixed(1)} s | ${(Number(kilobytes) / 1024).toFixed(0)} MB | |`,
  );
}
