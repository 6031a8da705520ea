import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import Database from "libsql";
import { startServer, type Server, type ServerOptions } from "@/tests/support/server";
import { waitForScripts } from "./ready";

export { expect };

/** A server that is already running, such as `npm run dev`, to use in place of the built one. */
const RUNNING_SERVER = process.env.CLICKPLAN_TEST_URL;

/** A folder for pictures of each screen that is checked for accessibility: wide, narrow and dark. */
const SCREENSHOTS = process.env.CLICKPLAN_TEST_SCREENSHOTS;

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

interface Fixtures {
  /** Set with `test.use`. Tests with other options get another server. */
  serverOptions: ServerOptions;
  /** The real server. Each file finds it empty, and its tests share what they store. */
  server: Server;
}

interface Current {
  key?: string;
  file?: string;
  server?: Server;
}

export const test = base.extend<Fixtures, { current: Current }>({
  serverOptions: [{}, { option: true }],

  browser: [
    async ({ browser }, provide) => {
      waitForScripts(browser);
      await provide(browser);
    },
    { scope: "worker" },
  ],

  // Playwright has no fixtures that last for a file, so each worker keeps its latest server.
  current: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from here.
    async ({}, provide) => {
      const current: Current = {};
      await provide(current);
      await current.server?.remove();
    },
    { scope: "worker" },
  ],

  server: async ({ current, serverOptions }, provide, info) => {
    if (RUNNING_SERVER) {
      return provide({ url: RUNNING_SERVER, output: "", restart: async () => {} } as Server);
    }

    const key = JSON.stringify(serverOptions);
    if (current.key !== key || !current.server) {
      await current.server?.remove();
      const env = { CLICKPLAN_CRAWL_HOSTS: "127.0.0.1", ...serverOptions.env };
      current.server = await startServer({ ...serverOptions, env });
    } else if (current.file !== info.file) {
      empty(current.server);
    }
    Object.assign(current, { key, file: info.file });
    await provide(current.server);
    if (info.status !== info.expectedStatus) {
      await info.attach("server log", { body: current.server.output });
    }
  },

  baseURL: ({ server }, provide) => provide(server.url),

  // Any test fails if one of its pages throws, or breaks the content security policy.
  context: async ({ context }, provide) => {
    const faults: string[] = [];
    context.on("weberror", (fault) => faults.push(fault.error().message));
    context.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    await provide(context);
    expect(faults).toEqual([]);
  },
});

/** As good as a new server, which would take ten seconds to warm up. */
function empty({ storage }: Server) {
  const database = new Database(`${storage.folder}/clickplan.db`);
  database.exec(`PRAGMA busy_timeout = 30000; PRAGMA foreign_keys = ON;
    DELETE FROM Project; DELETE FROM Invitation; DELETE FROM User; DELETE FROM RateLimit`);
  database.close();
}

export const button = (within, name) => within.getByRole("button", { name, exact: true });

export async function closeDialogWith(page, name) {
  await button(page.getByRole("dialog"), name).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

/** Fails if axe finds anything on the page as it is now, in light or in dark. */
export async function expectAccessible(page) {
  if (SCREENSHOTS) await keepScreenshots(page);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    // Contrast is misjudged in the middle of a fade.
    await page.waitForFunction(() =>
      document
        .getAnimations()
        .every(
          (one) => one.playState !== "running" || one.effect?.getTiming().iterations === Infinity,
        ),
    );
    const violations = await page.evaluate(
      async (options) => (await window.axe.run(options)).violations,
      {
        resultTypes: ["violations"],
        // The themes differ only in colour.
        ...(colorScheme === "dark" && { runOnly: ["color-contrast", "link-in-text-block"] }),
      },
    );
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
    );
    expect(found, `axe, in ${colorScheme}`).toEqual([]);
  }
}

let screenshots = 0;

async function keepScreenshots(page) {
  const name = `${SCREENSHOTS}/${base.info().title.replace(/\W+/g, "-").slice(0, 30)}-${++screenshots}`;
  const size = page.viewportSize();
  for (const [suffix, width, colorScheme] of [
    ["narrow", 390, "light"],
    ["dark", 1280, "dark"],
    ["wide", 1280, "light"],
  ]) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await page.screenshot({
      path: `${name}-${suffix}.png`,
      fullPage: true,
      animations: "disabled",
    });
  }
  await page.setViewportSize(size);
}
