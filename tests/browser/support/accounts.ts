import { expect, type Page } from "@playwright/test";
import { ADMIN } from "@/tests/support/planning";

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
