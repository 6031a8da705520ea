import { devices, type Page } from "@playwright/test";
import { test as base } from "./test";

const { viewport, hasTouch, isMobile } = devices["Pixel 7"];
export const PHONE = { viewport, hasTouch, isMobile };

/** Adds `visit`, which opens an address in a browser of its own, without the planner's cookies. */
export const test = base.extend<{ visit: (url: string, device?: object) => Promise<Page> }>({
  visit: async ({ browser, baseURL }, provide) => {
    const pages: Page[] = [];
    const faults: string[] = [];
    await provide(async (url, device) => {
      const page = await (await browser.newContext({ baseURL, ...device })).newPage();
      pages.push(page.on("pageerror", ({ message }) => faults.push(message)));
      await page.goto(url);
      return page;
    });
    for (const page of pages) await page.context().close();
    base.expect(faults).toEqual([]);
  },
});
