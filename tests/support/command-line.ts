import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll } from "vitest";

const root = path.resolve(import.meta.dirname, "../..");

/** The real command, freshly bundled, and an empty folder that it runs in. */
export function useCommandLine() {
  // The bundle finds its packages by looking up from where it is.
  const cache = path.join(root, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const outdir = mkdtempSync(path.join(cache, "clickplan-"));
  const main = path.join(outdir, "main.mjs");
  const folder = mkdtempSync(path.join(os.tmpdir(), "clickplan-"));

  beforeAll(() =>
    build({
      entryPoints: [path.join(root, "cli/main.ts")],
      outdir,
      outExtension: { ".js": ".mjs" },
      bundle: true,
      splitting: true,
      packages: "external",
      platform: "node",
      format: "esm",
    }),
  );
  afterAll(() => {
    for (const made of [outdir, folder]) rmSync(made, { recursive: true });
  });

  return {
    main,
    folder,
    /** Saves text, bytes or a value as JSON in the folder, and returns the name. */
    write(name, content) {
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      writeFileSync(path.join(folder, name), isRaw ? content : JSON.stringify(content));
      return name;
    },
    run: (...args) =>
      spawnSync(process.execPath, [main, ...args], {
        cwd: folder,
        encoding: "utf8",
        maxBuffer: Infinity,
      }),
  };
}
