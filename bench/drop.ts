// npm run bench:drop [-- PLAN...]: times the site map on the built server: opening it, panning it,
// the price of a held entry, and a drop. It reads its plans from the folder that
// CLICKPLAN_REFERENCE_DATA names.

import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import path from "node:path";
import { chromium, type Page } from "@playwright/test";
import { formatNumber } from "@/lib/plan/words";
import { launchOptions } from "@/scripts/chromium.js";
import { importProject, setUpAdmin } from "@/tests/support/planning";
import { startServer } from "@/tests/support/server";
import { percentile } from "./load/timing";
import { markdownTable } from "./solver/tables";

const PLANS = ["university-694", "improve-694", "docs-11215", "improve-50000"];
const RUNS = 5;
const PAN_FRAMES = 120;

// What is timed in the page is a string, because tsx adds helpers to a function's source.

/** Presses a key on the map, and gives the milliseconds until the first frame in which `test` holds. */
function timeKey(page: Page, key: string, test: string): Promise<number> {
  return page.evaluate<number>(`new Promise((resolve) => {
    const started = performance.now();
    document.querySelector("[role=tree]").dispatchEvent(new KeyboardEvent("keydown", { key: "${key}", bubbles: true }));
    const look = () => ((${test}) ? resolve(performance.now() - started) : requestAnimationFrame(look));
    requestAnimationFrame(look);
  })`);
}

/** From asking for the screen to its first cards. */
async function timeOpening(page: Page): Promise<number> {
  await page.reload({ waitUntil: "commit" });
  const shown = await page.waitForFunction(
    `document.querySelector("[aria-level='2']") && performance.now()`,
  );
  return Number(await shown.jsonValue());
}

/** With every menu unfolded, and a turn of the wheel in each frame. */
async function framesPerSecond(page: Page): Promise<number> {
  await page.getByRole("button", { name: "Unfold all" }).click();
  return page.evaluate<number>(`(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    await frame();
    const started = await frame();
    let now;
    for (let turn = 0; turn < ${PAN_FRAMES}; turn++) {
      const step = turn < ${PAN_FRAMES / 2} ? 20 : -20;
      document.querySelector("[role=tree]").dispatchEvent(new WheelEvent("wheel", { deltaY: step, bubbles: true }));
      now = await frame();
    }
    return (1000 * ${PAN_FRAMES}) / (now - started);
  })()`);
}

/** Holds an entry of a dropdown over home until its price is settled, drops it, and undoes that. */
async function timeMove(page: Page): Promise<{ price: number; drop: number }> {
  const entry = page.locator("[aria-level='3'][data-entry^='/']").last();
  const moved = `[aria-level='2'][data-entry=${JSON.stringify(await entry.getAttribute("data-entry"))}]`;
  const spoken = `document.querySelector("p[aria-live=assertive]").textContent`;
  await entry.dispatchEvent("click");
  await page.getByRole("heading", { name: "For all scenarios" }).waitFor();
  await page.getByRole("tree").press("Space");
  await page
    .getByRole("region", { name: "Move" })
    .getByText("(estimate)")
    .last()
    .waitFor({ state: "detached" });
  const price = await timeKey(page, "Home", `/^In the main menu(?!.*estimate)/.test(${spoken})`);
  const drop = await timeKey(page, " ", `document.querySelector(${JSON.stringify(moved)})`);
  await page.keyboard.press("Control+z");
  await page.locator(moved).waitFor({ state: "detached" });
  await page.getByText("Up to date").waitFor();
  return { price, drop };
}

const folder = process.env.CLICKPLAN_REFERENCE_DATA;
if (!folder) throw new Error("Set CLICKPLAN_REFERENCE_DATA to the folder of reference data.");
const median = (values: number[]): string => formatNumber(Math.round(percentile(values, 0.5)));
const server = await startServer({ nodeFlags: [] });
const browser = await chromium.launch(launchOptions());
try {
  const planner = await setUpAdmin(server.url);
  const lines = [];
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : PLANS) {
    const file = JSON.parse(readFileSync(path.join(folder, "cases", `${name}.json`), "utf8"));
    const projectId = await importProject(planner, name, JSON.stringify(file.plan ?? file));
    const page = await browser.newPage({
      // The timings are evaluated as strings, which the app's policy forbids.
      bypassCSP: true,
      extraHTTPHeaders: { cookie: planner.cookie },
    });
    page.setDefaultTimeout(120_000);
    await page.goto(`${server.url}/projects/${projectId}/scenarios`);
    await page.getByRole("tree").waitFor();
    const [openings, moves] = [[] as number[], [] as { price: number; drop: number }[]];
    for (let run = 0; run < RUNS; run++) openings.push(await timeOpening(page));
    for (let run = 0; run < RUNS; run++) moves.push(await timeMove(page));
    lines.push({
      Plan: name,
      Opens: `${median(openings)} ms`,
      "True price": `${median(moves.map(({ price }) => price))} ms`,
      Drop: `${median(moves.map(({ drop }) => drop))} ms`,
      "Frames a second": median([await framesPerSecond(page)]),
    });
    await page.close();
    console.error(lines.at(-1));
  }
  console.log(
    `Measured on ${availableParallelism()} cores (${cpus()[0].model}), Node ${process.versions.node}.\n`,
  );
  console.log(markdownTable(lines));
} finally {
  await browser.close();
  await server.remove();
}
