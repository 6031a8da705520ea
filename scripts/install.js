// Installs the dependencies, unless those in package-lock.json are already there.

import { existsSync, readFileSync } from "node:fs";
import { run } from "./run.js";

/** @param {string} lockFile */
function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}

const installed = packagesIn("node_modules/.package-lock.json");
const isComplete = Object.entries(packagesIn("package-lock.json")).every(
  ([folder, { version, optional }]) =>
    !folder || optional || installed[folder]?.version === version,
);

if (!isComplete) {
  console.error("Installing dependencies…");
  // No dependency needs its install script, and the build is the caller's next step.
  run(process.env.npm_execpath, ["ci", "--ignore-scripts", "--include=dev"]);
}
