import { existsSync } from "node:fs";
import type { BuildOptions } from "esbuild";

const ENTRIES = {
  cli: "cli/main.ts",
  index: "lib/index.ts",
  worker: "lib/server/workers/worker.ts",
};

/** The command line, the library and the worker threads' script. */
export const BUNDLES: BuildOptions = {
  entryPoints: Object.fromEntries(Object.entries(ENTRIES).filter(([, file]) => existsSync(file))),
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  // So that a command loads Next and Prisma only if it needs them.
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
};
