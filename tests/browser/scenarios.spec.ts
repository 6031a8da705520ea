import { readFileSync } from "node:fs";
import { solve } from "@/lib/solver/solve";
import { beAdmin } from "./support/accounts";
import { callAction, card, goTo, openTab, pick } from "./support/projects";
import { button, expect, expectAccessible, test } from "./support/test";

const example = JSON.parse(readFileSync("examples/university.json", "utf8"));

const headline = (page) => page.getByRole("heading", { name: /limits met/ });
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
async function openSettings(page, ...groups) {
  await openTab(page, "Settings");
  for (const title of groups) await page.locator("summary", { hasText: title }).click();
}

const solveExample = (settings = {}) =>
  solve({ ...example, settings: { ...example.settings, ...settings } });
const outcomeOf = ({ limits, missed }) => `${limits - missed.length} of ${limits} limits met.`;
const BASELINE = solveExample();
const { homeWidth, promotions } = example.settings;

/** Opens an example of its own, so that no test depends on another. */
test.beforeEach(async ({ page, server }) => {
  await beAdmin(page, server);
  await page.goto(await callAction(page, "exampleProjectAction"));
  await expect(headline(page)).toHaveText(outcomeOf(BASELINE));
});

test("a small plan is solved again as settings move, and keeps them", async ({ page }) => {
  const wider = solveExample({
    homeWidth: homeWidth + 2,
    menuWidth: 10,
    promotions: promotions.with(0, 4),
  });
  expect(wider.missed.length).toBeLessThan(BASELINE.missed.length);
  await openSettings(page, "Advanced", "Promotions");
  await page.getByRole("slider", { name: "Entries in the main menu" }).focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await box(page, "Entries in other menus").fill("10");
  // Passing through 0 must not wipe the deeper levels.
  await box(page, "In the main menu").fill("0");
  await box(page, "In the main menu").fill("4");
  await expect(box(page, "In each level 2 menu")).toHaveValue(`${promotions[1]}`);
  await expect(headline(page)).toHaveText(outcomeOf(wider));
  await expect(page.getByText("Up to date")).toBeVisible();

  await page.reload();
  await openSettings(page);
  await expect(box(page, "Entries in the main menu")).toHaveValue(`${homeWidth + 2}`);
  await expect(headline(page)).toHaveText(outcomeOf(wider));
});

test("a setting that could not be saved goes with the next action", async ({ page }) => {
  await openSettings(page);
  await page.route("**/scenarios/*", (route) =>
    route.request().method() === "POST" ? route.abort() : route.continue(),
  );
  await box(page, "Entries in the main menu").fill(`${homeWidth + 1}`);
  await expect(page.getByText("Your last change is not saved")).toBeVisible();
  await page.unrouteAll();
  await page.getByRole("treeitem", { level: 3 }).first().click();
  await page.keyboard.press("Space");
  await page.getByRole("button", { name: /^Footer/ }).click();
  await expect(page.getByText("Up to date")).toBeVisible();
  await page.reload();
  await openSettings(page);
  await expect(box(page, "Entries in the main menu")).toHaveValue(`${homeWidth + 1}`);
  await page.getByRole("link", { name: "Compare" }).click();
  await expect(page.getByRole("row", { name: /^Decisions/ })).toContainText("1 move");
});

test("a bad setting gets its message, and stays in its box", async ({ page }) => {
  await openSettings(page, "Advanced", "How menus are made", "Promotions");
  await box(page, "Entries in other menus").fill("1");
  await box(page, "Stretch").fill("-1");
  await box(page, "In each level 2 menu").fill("5");
  await expect(page.getByText("A stretch is a whole number from 0")).toBeVisible();
  await expect(page.getByText("A menu's width is a whole number from 2")).toBeVisible();
  await expect(page.getByText(`At most ${promotions[0]}, as on the level above.`)).toBeVisible();
  await expect(box(page, "Entries in other menus")).toHaveValue("1");
  await expectAccessible(page);
});

test("a duplicate takes weights and an override, and is compared", async ({ page }) => {
  await pick(page, "Scenarios", "Duplicate");
  await box(page, "Name").fill("Wider menus");
  await page.keyboard.press("Enter");
  await expect(page.getByText("There is already a scenario called")).toBeVisible();
  await box(page, "Name").fill("Admissions <first>");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Admissions <first>");

  await openSettings(page, "Advanced", "Balance of power");
  await box(page, "Admissions").fill("10");
  await page.getByText("Page overrides").click();
  await page.getByRole("button", { name: "Override a page" }).click();
  await page.getByRole("searchbox", { name: "Find a page by name or address" }).fill("pay online");
  await page.getByRole("dialog").getByRole("button", { name: "Pay online" }).click();
  await box(page, "Limit").fill("0");
  await page.keyboard.press("Enter");
  await expect(page.getByText("A limit is a whole number from 1 to 100.")).toBeVisible();
  await expectAccessible(page);
  await box(page, "Limit").fill("9");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Pay online Within 9 clicks" })).toBeVisible();
  await expect(page.getByText("Up to date")).toBeVisible();

  await page.getByRole("link", { name: "Compare" }).click();
  await page.getByLabel("Measure against").selectOption({ label: "Baseline" });
  await expect(page.getByText("limits and penalties of “Baseline”")).toBeVisible();
  const admissions = page.getByRole("table", { name: "Penalty by owner" }).getByRole("row", {
    name: /^Admissions/,
  });
  // With ten times the weight it meets every limit, and so saves all that it paid in the baseline.
  const paid = await admissions.getByRole("cell").first().locator("span").first().textContent();
  await expect(admissions.getByRole("cell").last()).toHaveText(
    new RegExp(`^−${paid} better, 0(\\d+) of \\1 met$`),
  );
  await expectAccessible(page);

  await page.getByLabel("Measure against").selectOption({ label: "A few changes" });
  await expect(page.getByText("limits and penalties of “A few changes”")).toBeVisible();
  for (const name of ["Baseline", "Wider menus", "Admissions <first>"]) {
    await page.getByRole("checkbox", { name }).uncheck();
  }
  await expect(page.getByText("Tick at least two above.")).toBeVisible();
});

test("a sweep shows what one more entry buys, and takes the setting there", async ({ page }) => {
  await openSettings(page, "Advanced");
  await button(page, "What does one more entry buy?").click();
  await button(page, "Plot").click();
  const { penalty } = solveExample({ homeWidth: homeWidth + 1 });
  await expect(page.getByText(`Going from ${homeWidth} to ${homeWidth + 1}`)).toContainText(
    `from ${BASELINE.penalty} to ${penalty}.`,
  );
  await expectAccessible(page);
  await page.getByRole("button", { name: "Entries in the main menu: 10." }).click();
  await expect(page.getByText("Going from 10 to 11")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(box(page, "Entries in the main menu")).toHaveValue("10");
});

test("scenarios are renamed, deleted and made anew", async ({ page }) => {
  const more = page.getByRole("button", { name: "Scenarios" });
  await more.click();
  await page.getByRole("menuitem", { name: "Rename" }).click();
  await box(page, "Name").fill("As asked");
  await page.keyboard.press("Enter");

  for (const name of ["As asked", "Recruitment first", "Wider menus", "A few changes"]) {
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
    await more.click();
    await page.getByRole("menuitem", { name: "Delete" }).click();
    await page.getByRole("button", { name: "Delete scenario" }).click();
  }
  await expect(page.getByText("No scenarios yet")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("button", { name: "New scenario" }).click();
  await box(page, "Name").fill("Fresh start");
  await page.keyboard.press("Enter");
  await expect(card(page, "Home")).toBeVisible();
});

test("a deleted project is restored from the list of projects", async ({ page }) => {
  const scenario = page.url();
  await goTo(page, "Settings");
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete project" }).click();
  await expect(page.getByText("Deleted projects")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("button", { name: "Restore" }).click();
  await expect(page.getByText("Deleted projects")).toBeHidden();
  await page.goto(scenario);
  await expect(headline(page)).toHaveText(outcomeOf(BASELINE));
});
