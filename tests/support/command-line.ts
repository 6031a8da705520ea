import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";

const main = path.resolve(import.meta.dirname, "../../bin/clickplan.js");

/** The real command, and an empty folder that it runs in. */
export function useCommandLine() {
  const folder = mkdtempSync(path.join(os.tmpdir(), "clickplan-"));
  afterAll(() => rmSync(folder, { recursive: true }));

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
