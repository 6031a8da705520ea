import type { Page } from "@playwright/test";
import { Visitor } from "@/tests/support/visitor";

export const goTo = (page: Page, screen: string) =>
  page.getByRole("navigation", { name: "Project" }).getByRole("link", { name: screen }).click();

export const openTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

/** The planned site in the preview, which shows once a result has come. */
export const planned = (page: Page) => page.getByRole("region", { name: "Planned" });

/** Calls an action as whoever the page is signed in as, without the screen that would call it. */
export async function callAction(page: Page, name: string, ...args: unknown[]) {
  const cookies = await page.context().cookies();
  const cookie = cookies.map((one) => `${one.name}=${one.value}`).join("; ");
  const { origin } = new URL((await page.request.get("/health")).url());
  return new Visitor(origin, cookie).call(name, ...args);
}

/** Makes a project from a plan or a file's text, and returns its address. */
export async function addProject(page: Page, source: object | string) {
  const content = new Blob([typeof source === "string" ? source : JSON.stringify(source)]);
  const files = [{ name: "site", content, options: {} }];
  const start: string = await callAction(page, "importProjectAction", { name: "Site", files });
  return start.split("/").slice(0, 3).join("/");
}
