import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, onTestFinished } from "vitest";
import { noteSkipped } from "@/tests/support/skipped";

export const canRun = (program, ...args) => spawnSync(program, args).status === 0;

/** A suite that needs another program. Where that is not installed, it is skipped with a notice. */
export function describeIfInstalled(program, isInstalled, body) {
  if (!isInstalled) noteSkipped(`the tests with ${program}`, "it is not installed");
  describe.skipIf(!isInstalled)(`with ${program}`, body);
}

/** Runs a program that must succeed, and returns its standard output. */
export function run(program, args, cwd) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} failed:\n${stdout}${stderr}`.slice(0, 4000));
  return stdout;
}

/** A folder with these files in it, which lasts until the test ends. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "clickplan-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
