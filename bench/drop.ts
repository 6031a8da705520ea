// npm run bench:drop [-- PLAN...]: times a drop on the built server, from the key press to the new
// layout on screen. It reads its plans from the folder that CLICKPLAN_REFERENCE_DATA names.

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

const PLANS = ["university-694", "improve-694", "docs-11215", "improve-11215"];
const DROPS = 7;

/** Moves an entry of a dropdown into the main menu. Returns the milliseconds until that is drawn. */
async function timeDrop(page: Page): Promise<number> {
  const entry = page.locator("[aria-level='3'][data-entry^='/']").first();
  const id = await entry.getAttribute("data-entry");
  await entry.dispatchEvent("click");
  await page.getByRole("tree").press("Space");
  await page.keyboard.press("Home");
  // Timed in the page, at every frame. A string, because tsx adds helpers to a function's source.
  const time = await page.evaluate<number>(`new Promise((resolve) => {
    const started = performance.now();
    document.querySelector("[role=tree]").dispatchEvent(new KeyboardEvent("keydown", { key: " ", bubbles: true }));
    const look = () => {
      const entries = [...document.querySelectorAll("[aria-level='2']")];
      if (entries.some(({ dataset }) => dataset.entry === ${JSON.stringify(id)})) resolve(performance.now() - started);
      else requestAnimationFrame(look);
    };
    look();
  })`);
  await page.getByText("Working out the price").first().waitFor({ state: "hidden", timeout: 0 });
  await page
    .getByText(/is proven|No penalty is paid|proven the/)
    .first()
    .waitFor();
  // Each drop starts from the same layout.
  await page.getByRole("button", { name: /^Undo: .* is in the main menu/ }).click();
  await page
    .locator(`[aria-level='2'][data-entry=${JSON.stringify(id)}]`)
    .waitFor({ state: "detached" });
  await page.getByRole("list", { name: "Decisions" }).waitFor({ state: "detached" });
  return time;
}

const folder = process.env.CLICKPLAN_REFERENCE_DATA;
if (!folder) throw new Error("Set CLICKPLAN_REFERENCE_DATA to the folder of reference data.");

const server = await startServer();
const browser = await chromium.launch(launchOptions());
try {
  const planner = await setUpAdmin(server.url);
  const lines = [];
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : PLANS) {
    const file = JSON.parse(readFileSync(path.join(folder, "cases", `${name}.json`), "utf8"));
    const projectId = await importProject(planner, name, JSON.stringify(file.plan ?? file));
    const page = await browser.newPage({ extraHTTPHeaders: { cookie: planner.cookie } });
    await page.goto(`${server.url}/projects/${projectId}/scenarios`);
    await page.getByRole("tab", { name: "All menus" }).click();
    const times: number[] = [];
    for (let drop = 0; drop < DROPS; drop++) times.push(await timeDrop(page));
    await page.close();
    const [median, slowest] = [0.5, 1].map(
      (share) => `${formatNumber(Math.round(percentile(times, share)))} ms`,
    );
    lines.push({ Plan: name, Median: median, Slowest: slowest });
    console.error(`${name}: ${median}`);
  }
  console.log(
    `Measured on ${availableParallelism()} cores (${cpus()[0].model}), Node ${process.versions.node}.\n`,
  );
  console.log(markdownTable(lines));
} finally {
  await browser.close();
  await server.remove();
}
