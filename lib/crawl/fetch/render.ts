import { existsSync } from "node:fs";
import path from "node:path";
import type { Browser, BrowserContext, Route } from "playwright-core";
import { InputError } from "@/lib/plan/errors";
import {
  FetchError,
  follow,
  MAX_UNPACKED_PAGE_BYTES,
  PRODUCT_TOKEN,
  REQUEST_SECONDS,
  type Answer,
  type Fetcher,
} from "./fetcher";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];
/** The browser itself reaches nothing: each request of a page is answered through the crawl's fetcher. */
const NO_NETWORK = [
  "--host-resolver-rules=MAP * ~NOTFOUND",
  "--force-webrtc-ip-handling-policy=disable_non_proxied_udp",
];
const NEEDED = new Set(["script", "stylesheet", "fetch", "xhr"]);
const QUIET_MILLISECONDS = 5000;
const MOST_REQUESTS = 200;
const MOST_CACHED_BYTES = 64 * 2 ** 20;

/** Runs a page's scripts in a Chrome or Chromium that is installed already. */
export class Renderer {
  private readonly cache = new Map<string, Answer>();
  private cachedBytes = 0;

  private constructor(
    private readonly browser: Browser,
    private readonly context: BrowserContext,
    private readonly fetcher: Fetcher,
  ) {}

  static async start(fetcher: Fetcher): Promise<Renderer> {
    const folders = process.env.PATH?.split(path.delimiter) ?? [];
    const candidates = [
      process.env.CLICKPLAN_CHROME,
      ...NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))),
      ...USUAL_PLACES,
    ];
    const executablePath = candidates.find(
      (file) => file && existsSync(/* turbopackIgnore: true */ file),
    );
    if (!executablePath) {
      throw new InputError(
        "Running a site's scripts needs Chrome or Chromium. Install one, or set CLICKPLAN_CHROME to its path.",
      );
    }
    const { chromium } = await import("playwright-core");
    // Chromium's sandbox does not start under root.
    const browser = await chromium.launch({
      executablePath,
      args: NO_NETWORK,
      chromiumSandbox: process.getuid?.() !== 0,
    });
    const context = await browser.newContext({
      userAgent: PRODUCT_TOKEN,
      serviceWorkers: "block",
      acceptDownloads: false,
      offline: true,
    });
    await context.route("**/*", (route) => route.abort());
    await context.routeWebSocket(/./, (socket) => socket.close());
    return new Renderer(browser, context, fetcher);
  }

  /** A page's HTML once its scripts have drawn it. */
  async render(address: string, html: string): Promise<string> {
    const page = await this.context.newPage();
    let requests = 0;
    // A script that never ends would hold up every later call.
    const timer = setTimeout(() => void page.close().catch(() => {}), 1000 * REQUEST_SECONDS);
    try {
      await page.route("**/*", (route) => {
        if (requests++ === 0)
          return route.fulfill({ contentType: "text/html; charset=utf-8", body: html });
        return (requests <= MOST_REQUESTS ? this.answer(route) : route.abort()).catch(() => {});
      });
      await page.goto(address, { waitUntil: "domcontentloaded", timeout: 0 });
      await page.waitForLoadState("networkidle", { timeout: QUIET_MILLISECONDS }).catch(() => {});
      return (await page.content()).slice(0, MAX_UNPACKED_PAGE_BYTES);
    } catch {
      throw new FetchError(
        "could not be drawn in the browser",
        "Crawl it without running its scripts.",
      );
    } finally {
      clearTimeout(timer);
      await page.close().catch(() => {});
    }
  }

  close(): Promise<void> {
    return this.browser.close();
  }

  private async answer(route: Route): Promise<void> {
    const request = route.request();
    const address = request.url();
    // An answer with no content leaves the page as it is, where a refusal would replace it.
    if (request.isNavigationRequest()) return route.fulfill({ status: 204 });
    if (
      request.method() !== "GET" ||
      !NEEDED.has(request.resourceType()) ||
      !/^https?:/.test(address)
    )
      return route.abort();
    try {
      const answer =
        this.cache.get(address) ??
        (await follow((next) => this.fetcher.get(next, {}), address)).answer;
      if (!this.cache.has(address) && (this.cachedBytes += answer.body.length) <= MOST_CACHED_BYTES)
        this.cache.set(address, answer);
      const { "content-type": type = "", "access-control-allow-origin": readers } = answer.headers;
      const headers = {
        "content-type": type,
        ...(readers && { "access-control-allow-origin": readers }),
      };
      await route.fulfill({ status: answer.status, headers, body: answer.body });
    } catch {
      await route.abort();
    }
  }
}
