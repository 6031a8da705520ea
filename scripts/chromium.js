import { existsSync } from "node:fs";
import path from "node:path";

/** The headless shell comes first: it opens a page in a fraction of the time. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

/** The browser in CLICKPLAN_CHROMIUM or on PATH. With neither, Playwright uses its own. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CLICKPLAN_CHROMIUM || candidates.find((file) => existsSync(file));
}

/** Playwright's launch options. The flags keep the browser from calling home. */
export function launchOptions() {
  return {
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  };
}
