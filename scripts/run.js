// Plain JavaScript with no dependencies, since it is used before anything is installed.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";

/** Keeps every tool off the network. Naming any file as Prisma's engine stops its download. */
export const OFFLINE = {
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  CHECKPOINT_DISABLE: "1",
  NEXT_TELEMETRY_DISABLED: "1",
};

/**
 * Runs a script with this Node. If it fails, shows what it printed and ends the process.
 * @param {string} script
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 */
export function run(script, args = [], options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    maxBuffer: Infinity,
    ...options,
    env: { ...process.env, ...OFFLINE, ...options.env },
  });
  if (status === 0) return;
  // Standard output belongs to the command that is being prepared, such as `npm pack --json`.
  for (const output of [stdout, stderr]) if (output) process.stderr.write(output);
  process.exit(status ?? 1);
}

/**
 * Does `work` unless it was last done on the very same inputs.
 * @param {{ name: string, stamp: string, inputs: string[] }} step
 *   What to print; the file that remembers; files and folders.
 * @param {() => unknown} work
 */
export async function whenChanged({ name, stamp, inputs }, work) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  console.error(`${name}…`);
  rmSync(stamp, { force: true });
  await work();
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

/**
 * @param {string} input
 * @returns {string[]}
 */
export function filesIn(input) {
  if (!existsSync(input)) return [];
  if (!statSync(input).isDirectory()) return [input];
  return readdirSync(input)
    .sort()
    .flatMap((name) => filesIn(path.join(input, name)));
}
