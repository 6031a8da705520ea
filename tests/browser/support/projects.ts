import type { Page } from "@playwright/test";
import { Visitor } from "@/tests/support/visitor";

/** Goes to one of the five places, or to a screen in the project's menu. */
export async function goTo(page: Page, screen: string) {
  if (["Activity", "Import", "Settings"].includes(screen)) {
    await page.getByRole("button", { name: /^Project: / }).click();
    return page.getByRole("menuitem", { name: screen }).click();
  }
  await page
    .getByRole("navigation", { name: "Project" })
    .getByRole("link", { name: screen })
    .click();
}

/** Shows the Plan as "Map", "Table" or "Preview". */
export const viewAs = (page: Page, name: string) =>
  page.getByRole("radiogroup", { name: "View" }).getByRole("radio", { name }).click();

/** Takes an item from the list that a button opens. */
export async function pick(page: Page, list: string, item: string) {
  await page.getByRole("button", { name: list, exact: true }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

export async function publish(page: Page) {
  await page.getByRole("button", { name: "Publish" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Publish" }).click();
  await page.getByRole("heading", { name: /^Agreed plan/, level: 1 }).waitFor();
}

/** A card of the site map, by its label. */
export const card = (page: Page, label: string) =>
  page.getByRole("treeitem", { name: new RegExp(`^${label}(,|$)`) });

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
