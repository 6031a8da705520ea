// npm run bench:load [-- PAGES...]: loads the built server on loopback, and prints Markdown tables.
// PostgreSQL is measured too if CLICKPLAN_TEST_POSTGRES names a server.

import { availableParallelism, cpus } from "node:os";
import { formatNumber } from "@/lib/plan/words";
import { POSTGRES_SERVER } from "@/tests/support/storage";
import { markdownTable } from "../solver/tables";
import { WORKS, type Work } from "./hold-ups";
import { measureLoad, type Figures } from "./measure";

interface Measure {
  name: string;
  of: (figures: Figures) => number;
  unit?: "ms" | "MB";
}

const MEASURES: Measure[] = [
  { name: "Import: preview and save", of: (f) => f.preview + f.save, unit: "ms" },
  { name: "Import: the save alone", of: (f) => f.save, unit: "ms" },
  { name: "Pages screen usable", of: (f) => f.pagesScreen, unit: "ms" },
  { name: "Solve, stored", of: (f) => f.solve, unit: "ms" },
  { name: "Result usable", of: (f) => f.resultScreen, unit: "ms" },
  { name: "Edit saved, 95% within", of: (f) => f.edit, unit: "ms" },
  { name: "Move saved, 95% within", of: (f) => f.move, unit: "ms" },
  { name: "New page saved, 95% within", of: (f) => f.add, unit: "ms" },
  { name: "Deletion saved, 95% within", of: (f) => f.remove, unit: "ms" },
  { name: "Move of a fiftieth of the site", of: (f) => f.moveSection, unit: "ms" },
  { name: "Owners' saves", of: (f) => f.round.saves },
  { name: "Solves finished meanwhile", of: (f) => f.round.solves },
  { name: "Owners' saves, median", of: (f) => f.round.median, unit: "ms" },
  { name: "Owners' saves, 95% within", of: (f) => f.round.slow, unit: "ms" },
  { name: "All saving in one instant, 95% within", of: (f) => f.round.slowInBurst, unit: "ms" },
  { name: "Errors", of: (f) => f.round.errors },
  { name: "Lost writes", of: (f) => f.round.lost },
  ...(Object.keys(WORKS) as Work[]).flatMap((work) =>
    (["read", "save"] as const).map((probe): Measure => ({
      name: `Longest ${probe} during ${WORKS[work]}`,
      of: (f) => f.holdUps[work][probe],
      unit: "ms",
    })),
  ),
  { name: "Solves told that the queue is full", of: (f) => f.refused },
  { name: "Server's peak memory", of: (f) => f.megabytes, unit: "MB" },
];

function cell(value: number, { unit }: Measure): string {
  return [formatNumber(Math.round(value)), unit].join(" ").trim();
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [5_000, 50_000];
const databases = Object.entries({
  sqlite: "SQLite",
  ...(POSTGRES_SERVER && { postgresql: "PostgreSQL" }),
});

const runs: [string, Figures][] = [];
for (const [provider, database] of databases) {
  for (const pages of sizes) {
    const name = `${database}, ${formatNumber(pages)} pages`;
    console.error(`Measuring ${name}…`);
    runs.push([name, await measureLoad(provider, pages)]);
  }
}

const lines = MEASURES.map((measure) => ({
  Measure: measure.name,
  ...Object.fromEntries(runs.map(([name, figures]) => [name, cell(measure.of(figures), measure)])),
}));
console.log(
  `Measured on ${availableParallelism()} cores (${cpus()[0].model}), Node ${process.versions.node}.\n`,
);
console.log(markdownTable(lines));
