import { expect, type Page } from "@playwright/test";
import { ADMIN, setUpAdmin } from "@/tests/support/planning";
import type { Server } from "@/tests/support/server";
import { goTo } from "./projects";
import { button, test } from "./test";

export { ADMIN };

/** Fills in the set-up, sign-in or invitation form that is on the screen, and sends it. */
export async function sendAccountForm(
  page: Page,
  { name, email, password }: { name?: string; email: string; password: string },
) {
  if (name) await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await page.locator("[type=submit]").click();
}

/** Signs in as the admin, or as `account`. On a new server it sets the admin up, and the example. */
export async function signIn(page: Page, account = ADMIN) {
  await page.goto("/sign-in");
  const isNew = page.url().endsWith("/setup");
  await sendAccountForm(page, { ...account, name: isNew ? account.name : undefined });
  await expect(page.getByRole("button", { name: "Account", exact: true })).toBeVisible();
}

const sessions = new Map<string, string>();

/** Makes the page the admin's, without a form. The admin is set up once for each file. */
export async function beAdmin(page: Page, { url }: Server) {
  const key = `${url} ${test.info().file}`;
  if (!sessions.has(key)) sessions.set(key, (await setUpAdmin(url)).cookie);
  const cookies = sessions
    .get(key)
    .split("; ")
    .map((cookie) => cookie.split(/=(.*)/));
  await page.context().addCookies(cookies.map(([name, value]) => ({ name, value, url })));
}

/** Makes an invitation on a project's settings screen, and returns its link. */
export async function invite(page: Page, role: string) {
  await button(page, "Invite").click();
  await page.getByRole("radio", { name: role }).click();
  await button(page, "Create link").click();
  const link = await page.getByLabel("Link for").inputValue();
  await button(page, "Done").click();
  return link;
}

/** Leaves the open project, and comes back to it as a new viewer. */
export async function becomeViewer(page: Page) {
  await goTo(page, "Settings");
  const link = await invite(page, "Viewer");
  await page.context().clearCookies();
  await page.goto(link);
  await sendAccountForm(page, { ...ADMIN, name: "Library", email: "library@example.org" });
  await expect(page).toHaveURL(/\/projects\//);
}
