// Writes a large generated plan in every format: npm run bench:exports [-- PAGES [FORMAT]]
import { execFileSync } from "node:child_process";
import { exportResult } from "@/lib/export/export-result";
import { FORMAT_NAMES, type FormatName } from "@/lib/export/formats";
import { parsePlan } from "@/lib/plan/parse";
import { solveParsed } from "@/lib/solver/solve";
import { generatePlan } from "./solver/generate-plan";
import { peakMegabytes } from "./solver/timing";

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
  const plan = parsePlan({ ...generated, site: "https://www.example.org" });
  const result = solveParsed(plan);

  const start = process.cpuUsage();
  const { files } = await exportResult(name, { plan, result });
  const { user, system } = process.cpuUsage(start);
  const bytes = files.reduce((sum, { content }) => sum + Buffer.byteLength(content), 0);
  const [seconds, megabytes] = [(user + system) / 1e6, bytes / 1e6];
  console.log(
    `| \`${name}\` | ${seconds.toFixed(1)} s | ${peakMegabytes().toFixed(0)} MB | ${megabytes.toFixed(2)} MB |`,
  );
}
