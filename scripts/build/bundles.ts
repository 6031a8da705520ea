import { rmSync } from "node:fs";
import { build, context, type BuildOptions } from "esbuild";
import { dependencies } from "../../package.json";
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
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  // So that a command loads Next and Prisma only if it needs them.
  splitting: true,
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
};

const LIBRARY: BuildOptions = {
  ...OPTIONS,
  entryPoints: { core: "lib/core.ts", index: "lib/index.ts" },
  packages: "external",
};

/** Packages of many small files. Node takes longer to find those than most commands take to run. */
const BUNDLED = [
  "zod",
  "yaml",
  "htmlparser2",
  "entities",
  "saxes",
  "commander",
  "csv-parse",
  "smol-toml",
  "chardet",
  "fflate",
];

const PROGRAMS: BuildOptions = {
  ...OPTIONS,
  entryPoints: { cli: "cli/main.ts", worker: "lib/server/boot/worker.ts" },
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  // Some of those packages are CommonJS.
  banner: {
    js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
  },
};

/** The command line, the library and the worker threads' script. */
export async function buildBundles(): Promise<void> {
  await whenChanged(
    { name: "Building the command line", stamp: STAMP, inputs: [...SOURCES, "cli"] },
    async () => {
      rmSync("dist/chunks", { recursive: true, force: true });
      await Promise.all([build(LIBRARY), build(PROGRAMS)]);
    },
  );
}

export async function watchBundles(): Promise<void> {
  rmSync(STAMP, { force: true });
  const bundles = await context(PROGRAMS);
  await bundles.rebuild();
  await bundles.watch();
}
