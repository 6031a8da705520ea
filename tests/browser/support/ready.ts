import type { Browser, Page } from "@playwright/test";

/**
 * Makes `goto` and `reload` wait until the app's scripts have taken over the screen, in every page
 * of this browser. Playwright waits for a control to be enabled before a click, but not before a
 * key, a drag or a choice of files.
 */
export function waitForScripts(browser: Browser) {
  const newContext = browser.newContext.bind(browser);
  browser.newContext = async (options) =>
    (await newContext(options)).on("page", (page) => {
      for (const method of ["goto", "reload"]) {
        const navigate = page[method].bind(page);
        page[method] = async (...args) => {
          const response = await navigate(...args);
          await whenReady(page);
          return response;
        };
      }
    });
}

/** React marks each element that it has taken over. A page that is not the app's has no scripts. */
const whenReady = (page: Page) =>
  page.waitForFunction(
    () =>
      !("__next_f" in window) ||
      (!document.querySelector("fieldset[role=none]:disabled") &&
        [...document.querySelectorAll("main")].every((main) =>
          Object.keys(main).some((key) => key.startsWith("__reactFiber")),
        )),
    undefined,
    // A tab that is not in front gets no animation frames.
    { polling: 25 },
  );
