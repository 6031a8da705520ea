import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import { ADMIN, invite, sendAccountForm, signIn } from "./support/accounts";
import { card, goTo } from "./support/projects";
import { button, expect, expectAccessible } from "./support/test";
import { test } from "./support/visitors";

async function openSettings(page: Page) {
  await signIn(page);
  await page.goto("/");
  await page.getByRole("link", { name: /Example University/ }).click();
  await expect(card(page, "Home")).toBeVisible();
  await goTo(page, "Settings");
  await expect(button(page, "Save")).toBeEnabled();
}

/** Joins the example as a new viewer, in another browser. */
async function joinAs(name: string, page: Page, visit) {
  const account = { ...ADMIN, name, email: `${name.toLowerCase()}@example.org` };
  const link = await invite(page, "Viewer");
  const member: Page = await visit(link);
  await sendAccountForm(member, account);
  await expect(member).toHaveURL(/\/projects\//);
  return { account, link, member };
}

test("the first visit creates the admin and lands on the example", async ({ page, visit }) => {
  await page.goto("/");
  await expect(page).toHaveURL("/setup");
  await sendAccountForm(page, { ...ADMIN, password: "short" });
  await expect(page.getByLabel("Password")).toHaveAccessibleDescription(/has at least 10/);
  await expect(page.getByLabel("Password")).toBeFocused();
  await expectAccessible(page);

  await page.getByLabel("Password").fill(ADMIN.password);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("banner")).toContainText("Example University");
  await expect(card(page, "Home")).toBeVisible();
  await expect(await visit("/setup")).toHaveURL("/sign-in");

  const project = page.url();
  await button(page, "Account").click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page).toHaveURL("/sign-in");
  await expectAccessible(page);
  await page.goto(project);
  await sendAccountForm(page, { ...ADMIN, name: undefined });
  await expect(page).toHaveURL(project);
});

test("an invitation brings in a viewer, who can be raised and removed", async ({ page, visit }) => {
  await openSettings(page);
  const { account, link, member } = await joinAs("Marketing", page, visit);
  await goTo(member, "Settings");
  await expect(member.getByText("Marketing (you)")).toBeVisible();
  await expect(button(member, "Invite")).toBeHidden();
  await expectAccessible(member);
  await expect((await visit(link)).getByRole("heading")).toHaveText(/no longer works/);

  const returning = await visit(await invite(page, "Editor"));
  await expectAccessible(page);
  await expectAccessible(returning);
  await returning.getByRole("tab", { name: "I have an account" }).click();
  await sendAccountForm(returning, { ...account, name: undefined });
  await button(returning, "Join the project").click();
  await goTo(returning, "Settings");
  await expect(button(returning, "Invite")).toBeVisible();

  await button(page, "Remove Marketing").click();
  await button(page, "Remove member").click();
  await expect(page.getByText(account.email)).toBeHidden();
  expect((await member.reload())?.status()).toBe(404);
});

test("guesses run out whatever address they claim, until the password is reset", async ({
  page,
  visit,
  server,
}) => {
  await openSettings(page);
  const { account, member } = await joinAs("Research", page, visit);
  const { email, password } = account;

  const guesser = await visit("/sign-in");
  for (const guess of [1, 2, 3, 4, 5, 6]) {
    await guesser.setExtraHTTPHeaders({ "x-forwarded-for": `203.0.113.${guess}` });
    await guesser.reload();
    await sendAccountForm(guesser, { email, password: guess < 6 ? "wrong" : password });
    await expect(guesser.getByText(guess < 6 ? "do not match" : "Too many attempts")).toBeVisible();
  }
  await expect(guesser.getByLabel("Email")).toHaveValue(email);

  const printed = execFileSync(process.execPath, ["bin/clickplan.js", "reset-password", email], {
    env: { ...process.env, ...server.storage.env },
    stdio: "pipe",
  });
  await member.reload();
  await expect(member).toHaveURL(/\/sign-in\?next=/);
  await signIn(member, { ...account, password: String(printed).trim() });

  await button(member, "Account").click();
  await member.getByRole("menuitem", { name: "Change password" }).click();
  await member.getByLabel("Current password").fill(String(printed).trim());
  await member.getByLabel("New password").fill("battery staple");
  await expectAccessible(member);
  await button(member, "Change password").click();
  await expect(member.getByText("Password changed")).toBeVisible();
  await signIn(guesser, { ...account, password: "battery staple" });
});

test("an editor renames, downloads and deletes a project", async ({ page }) => {
  await openSettings(page);
  await page.getByLabel("Site address").fill("not an address");
  await page.getByLabel("Name", { exact: true }).fill("Campus");
  await button(page, "Save").click();
  await expect(page.getByLabel("Site address")).toHaveAccessibleDescription(/not a site's address/);
  await page.getByLabel("Site address").fill("campus.example.org/");
  await button(page, "Save").click();
  await expect(page.getByRole("banner")).toContainText("Campus");
  await page.reload();
  await expect(page.getByLabel("Site address")).toHaveValue("https://campus.example.org");

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download" }).click();
  expect((await download).suggestedFilename()).toMatch(/\.clickplan$/);

  await button(page, "Delete").click();
  await button(page, "Delete project").click();
  await expect(page).toHaveURL("/");
});

test.describe("on a server that others can reach", () => {
  test.use({ serverOptions: { env: { CLICKPLAN_PUBLIC_URL: "https://plan.example.org" } } });

  test("set-up asks for the code that was printed at start", async ({ page, server }) => {
    // As the proxy would pass them on, from a browser at the public address.
    await page.route("**/setup", async (route) => {
      const headers = { ...route.request().headers(), origin: "https://plan.example.org" };
      await route.fulfill({ response: await route.fetch({ headers }) });
    });
    await page.goto("/setup");
    await sendAccountForm(page, ADMIN);
    await expect(page.getByLabel("Set-up code")).toHaveAccessibleDescription(/not the code/);

    await page
      .getByLabel("Set-up code")
      .fill(/Set-up code.*: (\S+)/.exec(server.output)?.[1] ?? "");
    await button(page, "Create account").click();
    await expect(page.getByRole("banner")).toContainText("Example University");
    // The session's, and the one that marks a known browser.
    const guarded = { secure: true, httpOnly: true };
    expect(await page.context().cookies()).toMatchObject([guarded, guarded]);
  });
});
