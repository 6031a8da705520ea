import { readFile } from "node:fs/promises";
import { FORMATS } from "@/lib/export/formats";
import { readCsv, readSitemap } from "@/tests/export/support/readers";
import { largeSite } from "@/tests/export/support/sites";
import { beAdmin } from "./support/accounts";
import { callAction, publish } from "./support/projects";
import { expect, expectAccessible, test } from "./support/test";

/** The example project's address. The tests share it, in this order. */
let project = "";
test.describe.configure({ mode: "serial" });

test.beforeEach(async ({ page, server }) => {
  await beAdmin(page, server);
  project ||= /\/projects\/\w{16,}/.exec(await (await page.request.get("/")).text())[0];
  // The example is solved just after it is made.
  await expect(async () => {
    await page.goto(`${project}/export`);
    await expect(button(page, "XML sitemap")).toBeEnabled({ timeout: 2_000 });
  }).toPass();
});

const button = (page, title) => page.getByRole("button", { name: `Download ${title}` });

const unfold = (page) => page.getByText("Spreadsheets and other files").click();

async function download(page, title) {
  if (await button(page, title).isHidden()) await unfold(page);
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, title).click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

test("each format says what it is for, and downloads", async ({ page }) => {
  await expect(page.getByRole("button", { name: "Proven" })).toBeVisible();
  await expect(page.getByText("Only the menus change how many clicks")).toBeVisible();
  await expectAccessible(page);

  await unfold(page);
  for (const { title, group, purpose, destination, fileName } of Object.values(FORMATS)) {
    if (group === "redirects") continue;
    if (group === "menus")
      await page.getByLabel("Format of the menus").selectOption({ label: title });
    await expect(page.getByText(`${purpose} ${destination}`)).toBeVisible();
    const { name, bytes } = await download(page, title);
    expect(name).toMatch(new RegExp(`^([a-z-]+-)?${fileName}$`));
    expect(bytes.length).toBeGreaterThan(1_000);
  }

  const plan = JSON.parse(String((await download(page, "Plan file")).bytes));
  const locs = readSitemap((await download(page, "XML sitemap")).bytes).map(({ loc }) => loc);
  const listed = plan.pages.filter((it) => !it.noindex && !it.planned && !it.linkless && !it.link);
  expect(locs.sort()).toEqual(listed.map(({ path }) => plan.site + path).sort());
});

test("the HTML sitemap is accessible", async ({ page, context }) => {
  const { bytes } = await download(page, "HTML sitemap");
  const sitemap = await context.newPage();
  await sitemap.setContent(String(bytes));
  await expect(sitemap.getByRole("link", { name: "Undergraduate", exact: true })).toBeVisible();
  await expectAccessible(sitemap);
});

test("the agreed plan comes first, and another can be picked by keyboard", async ({ page }) => {
  const picker = page.getByRole("combobox", { name: "Scenario" });
  await picker.selectOption({ label: "Wider menus" });
  await expect(page).toHaveURL(/scenario=/);
  await page.getByRole("link", { name: "Open the scenario" }).click();
  await publish(page);
  const agreed = page.url().split("/").at(-1);

  await page.goto(`${project}/export`);
  await expect(picker.getByRole("option").first()).toHaveText(/^Agreed plan/);
  expect((await download(page, "CSV spreadsheet")).name).toBe("agreed-plan-pages.csv");

  await picker.press("End");
  await expect(page).toHaveURL(/scenario=/);
  const { name, bytes } = await download(page, "CSV spreadsheet");
  expect(name).toBe("a-few-changes-pages.csv");
  expect(readCsv(bytes)[0]).toContain("Clicks planned");

  await picker.press("Home");
  await expect(page).toHaveURL(new RegExp(`scenario=${agreed}`));
  await page.getByRole("link", { name: "Open the scenario" }).click();
  await page.getByRole("button", { name: "Withdraw" }).click();
  await expect(page.getByRole("button", { name: "Withdraw" })).toBeHidden();
});

test("an unsolved scenario offers only its plan file", async ({ page }) => {
  const draft = await callAction(page, "createScenarioAction", project.split("/")[2], "Draft");
  await page.goto(`${project}/export?scenario=${draft.split("/").at(-1)}`);
  await expect(page.getByText("This scenario has not been solved yet.")).toBeVisible();
  await expect(button(page, "WordPress")).toBeDisabled();
  expect((await download(page, "Plan file")).name).toBe("draft-plan.json");
  await expectAccessible(page);
});

test("it says when a layout is not proven, and what a sitemap left out", async ({ page }) => {
  const { site, pages } = largeSite(600);
  const settings = { defaultLimit: 3, timeLimit: 0.000001 };
  const plan = { site, settings, pages: [...pages, { path: "/search", noindex: true }] };
  const buffer = Buffer.from(JSON.stringify(plan));
  await page.goto("/projects/new");
  await page
    .getByLabel("Choose files")
    .setInputFiles({ name: "plan.json", mimeType: "application/json", buffer });
  await page.getByRole("button", { name: "Create project" }).click();
  await expect(page.getByText("Up to date")).toBeVisible();

  await page.getByRole("link", { name: "Launch", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Launch", level: 1 })).toBeVisible();
  await expect(page.getByText("a better layout may exist")).toBeVisible();
  await expect(page.getByText("Your own sitemap.xml has not been imported")).toBeVisible();
  await expect(page.getByText("Left out, as marked noindex: 1 page (/search).")).toBeVisible();
  expect(readSitemap((await download(page, "XML sitemap")).bytes)).toHaveLength(pages.length);
  await expectAccessible(page);
});

test("a result that a new limit has made stale says so", async ({ page }) => {
  const edits = JSON.stringify([
    { kind: "set", path: "/library/printing/", from: {}, to: { limit: 1 } },
  ]);
  await callAction(page, "editPagesAction", project.split("/")[2], { edits, since: 0 });
  await page.reload();
  await expect(page.getByText("This result is stale.")).toBeVisible();

  await page.getByRole("link", { name: "Open the scenario" }).click();
  await page.getByRole("button", { name: "Solve again" }).click();
  await expect(page.getByText("Up to date")).toBeVisible();
});

test("fates that are set in the table become steps and redirects", async ({ page }) => {
  async function openFateOf(title) {
    await page.getByLabel("Search pages").fill(title);
    const details = page.getByLabel(`Details of ${title}`, { exact: true });
    await page.getByRole("row").filter({ has: details }).hover();
    await details.click();
    await page.getByRole("group", { name: "At launch" }).getByRole("button").click();
  }
  await page.goto(`${project}/pages`);
  const dialog = page.getByRole("dialog");
  async function save() {
    await dialog.getByRole("button", { name: "Save" }).click();
    await expect(page.getByText("All changes saved")).toBeVisible();
  }

  await openFateOf("Printing");
  await dialog.getByLabel("Retire").first().check();
  await expect(dialog.getByText(/visits · Limit 1 · Owned by/)).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Merge instead" }).click();
  await save();

  await openFateOf("Library");
  await dialog.getByLabel("New address").check();
  await dialog.getByLabel("Address after launch").fill("/study/");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(dialog.getByText("would both be at")).toBeVisible();
  await dialog.getByLabel("Address after launch").fill("/books/");
  await save();
  const fate = page.getByRole("group", { name: "At launch" });
  await fate.getByRole("button").click();
  await dialog.getByLabel("Addresses that follow").check();
  await expect(dialog.getByRole("list", { name: "New addresses" })).toContainText("→ /books/");
  await expectAccessible(page);
  await save();
  await page
    .getByRole("region", { name: /Notifications/ })
    .getByRole("button", { name: "Undo" })
    .click();
  await expect(page.getByText("All changes saved")).toBeVisible();

  await expect(page.getByText("Up to date")).toBeVisible();
  await page.goto(`${project}/export?scenario=${new URL(page.url()).pathname.split("/").at(-1)}`);
  await expect(page.getByText(/^Change the address of .* to \/books\//)).toBeVisible();
  await expect(page.getByRole("heading", { name: "2 redirects" })).toBeVisible();
  await page.getByLabel("Format of the redirects").selectOption({ label: "Netlify" });
  expect(String((await download(page, "Netlify")).bytes)).toContain(
    "/library/printing/ /books/ 301!",
  );
  await expectAccessible(page);
});

test("a download that cannot be made says why", async ({ page, context }) => {
  await page.goto(`${project}/settings`);
  await page.getByLabel("Site address").fill("");
  await Promise.all([
    page.waitForResponse((response) => response.request().method() === "POST"),
    page.getByLabel("Site address").press("Enter"),
  ]);
  await page.goto(`${project}/export`);
  await button(page, "XML sitemap").click();
  await expect(page.getByText(/needs the site's address.*project's settings/)).toBeVisible();
  await expectAccessible(page);

  await context.clearCookies();
  await button(page, "WordPress").click();
  await expect(page.getByText("You are signed out.")).toBeVisible();
});
