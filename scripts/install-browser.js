// Installs Chromium for the browser tests, unless there is one already.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { findChromium } from "./chromium.js";
import { run } from "./run.js";

function canUseDebianPackages() {
  const release = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  return process.getuid?.() === 0 && /^ID=debian$/m.test(release);
}

if (!findChromium()) {
  if (canUseDebianPackages()) {
    execFileSync("apt-get", ["update"], { stdio: "inherit" });
    execFileSync("apt-get", ["install", "--yes", "chromium"], { stdio: "inherit" });
  } else {
    run("node_modules/@playwright/test/cli.js", ["install", "--only-shell", "chromium"]);
  }
}
