import { rmSync } from "node:fs";
import { build, context, type BuildOptions } from "esbuild";
import { whenChanged } from "../run.js";

/** What everything that is built depends on. */
export const SOURCES = [
  "lib",
  "examples",
  "scripts/build",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
];

const STAMP = "dist/.stamp";

const OPTIONS: BuildOptions = {
  entryPoints: {
    cli: "cli/main.ts",
    core: "lib/core.ts",
    index: "lib/index.ts",
    worker: "lib/server/boot/worker.ts",
  },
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

/** The command line, the library and the worker threads' script. */
export async function buildBundles(): Promise<void> {
  await whenChanged(
    { name: "Building the command line", stamp: STAMP, inputs: [...SOURCES, "cli"] },
    async () => {
      rmSync("dist/chunks", { recursive: true, force: true });
      await build(OPTIONS);
    },
  );
}

export async function watchBundles(): Promise<void> {
  rmSync(STAMP, { force: true });
  const bundles = await context(OPTIONS);
  await bundles.rebuild();
  await bundles.watch();
}
