import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { launchOptions } from "@/scripts/chromium.js";
import type { Visitor } from "@/tests/support/visitor";
import { percentile, timeOf } from "./timing";

const VISITS = 3;
/** A new window keeps a core busy for a moment, which a planner's open browser would not. */
const WINDOW_SETTLES_MS = 2_000;

/** From typing the address to seeing the element `ready`, with nothing cached: the median of a few visits. */
export async function timeScreen(
  planner: Visitor,
  address: string,
  ready: string,
): Promise<number> {
  const browser = await chromium.launch(launchOptions());
  try {
    const times = [];
    for (let visit = 0; visit < VISITS; visit++) {
      const page = await browser.newPage({ extraHTTPHeaders: { cookie: planner.cookie } });
      await setTimeout(WINDOW_SETTLES_MS);
      times.push(
        await timeOf(async () => {
          await page.goto(planner.url + address, { waitUntil: "commit" });
          // This looks at every frame. A locator would look only twice a second.
          await page.waitForFunction(
            (css) => document.querySelector(css)?.checkVisibility(),
            ready,
          );
        }),
      );
      await page.close();
    }
    return percentile(times, 0.5);
  } finally {
    await browser.close();
  }
}
