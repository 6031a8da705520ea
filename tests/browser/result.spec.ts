import { readFile } from "node:fs/promises";
import { OVERBOOKED_COLLEGE, SMALL_COLLEGE } from "@/tests/support/small-college";
import { beAdmin, becomeViewer, signIn } from "./support/accounts";
import { addProject, card, goTo, openTab, pick, publish } from "./support/projects";
import { button, expect, expectAccessible, test } from "./support/test";

test.beforeEach(({ page, server }) => beAdmin(page, server));

/** Starts a project from a plan, and opens the map of its result. */
async function openResult(page, plan = SMALL_COLLEGE) {
  await page.goto(await addProject(page, plan));
  await mapShown(page);
}

async function mapShown(page) {
  await expect(entry(page, /^Home/)).toBeVisible();
}

const entry = (page, name) => page.getByRole("treeitem", { name, exact: typeof name === "string" });
const selected = (page) => page.getByRole("treeitem", { selected: true });
const homeMenu = (page) => page.locator("[role=treeitem][aria-level='2']");

const labelBox = (page) => page.getByRole("textbox", { name: /^Label of/ });

async function rename(page, name) {
  await page.keyboard.press("F2");
  await labelBox(page).fill(name);
  await page.keyboard.press("Enter");
}

test("the map marks entries in words, and works by keyboard", async ({ page }) => {
  await openResult(page);
  await expect(page.getByRole("heading", { name: "5 of 6 limits met." })).toBeVisible();
  await expect(card(page, "Apply")).toContainText("Moved · Promoted");
  await button(page, "Proven").click();
  await expect(page.getByRole("dialog")).toContainText("is proven the least");
  await page.keyboard.press("Escape");
  await expectAccessible(page);

  await page.getByLabel("Find a page").fill("visits");
  await expect(selected(page)).toHaveAccessibleName(/^Visits.*Misses its limit/);
  await expect(page.getByLabel("Owner", { exact: true })).toHaveAttribute(
    "placeholder",
    /Admissions/,
  );
  await page.getByRole("tree").press("+");
  await expect(page.getByRole("status", { name: "Zoom" })).toHaveText("125%");

  await page.getByRole("tree").press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await expect(selected(page)).toHaveAttribute("aria-expanded", "false");
  await page.keyboard.press("ArrowDown");
  await expect(selected(page)).toHaveAccessibleName(/^Apply/);
  await expectAccessible(page);
  await button(page, "Fold all").click();
  await expect(page.getByRole("treeitem")).toHaveCount(4);

  await button(page, "Unfold all").click();
  await page.getByRole("radio", { name: "Both" }).click();
  await expect(card(page, "Apply")).toHaveText([/Moved away/, /Promoted/]);
  await expectAccessible(page);
  await page.getByRole("radio", { name: "Today" }).click();
  await page.getByLabel("Colour by").selectOption("clicks");
  await expect(card(page, "Apply")).toContainText("2 clicks");
  await page.getByLabel("Colour by").selectOption("owner");
  await expect(card(page, "Apply")).toContainText("Admissions");
});

test("the map zooms with Ctrl and the wheel, and a drag between entries pans it", async ({
  page,
}) => {
  await openResult(page);
  const study = entry(page, /^Study/);
  await study.hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -500);
  await page.keyboard.up("Control");
  await expect(page.getByRole("status", { name: "Zoom" })).toHaveText("200%");

  await study.hover();
  const { x, y, width } = await study.boundingBox();
  await page.mouse.move(x + width / 2, y - 12);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 20, y + 8, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => (await study.boundingBox()).y).toBeCloseTo(y + 20, -1);
  await expect(study).not.toHaveAttribute("aria-selected", "true");
});

test("a viewer can read a result and ask why, but not solve or rename", async ({ page }) => {
  await openResult(page);
  const scenario = page.url();
  await becomeViewer(page);
  await page.goto(scenario);

  await mapShown(page);
  await entry(page, /Generated menu/).click();
  await expect(page.getByRole("region", { name: "Selected entry" })).toBeVisible();
  await expect(
    page.getByRole("button", { name: /^(Solve|Publish|Add page|Rename|Apply)/ }),
  ).toHaveCount(0);
  await openTab(page, "Settings");
  await expect(page.getByRole("textbox", { name: "Entries in the main menu" })).not.toBeEditable();
  await expectAccessible(page);

  await openTab(page, "Advice");
  await button(page, "Why? Visits").click();
  await expect(page.getByRole("dialog")).toContainText("raise the total penalty by 46");
});

test("other screens are prefetched when someone reaches for them, not while the result loads", async ({
  page,
}) => {
  await openResult(page);
  const prefetched = new Set();
  page.on("request", (request) => {
    if (request.headers()["next-router-prefetch"]) {
      prefetched.add(new URL(request.url()).pathname.split("/").at(-1));
    }
  });
  await page.reload();
  await mapShown(page);

  await page.getByRole("link", { name: "Owners", exact: true }).hover();
  await page.getByRole("link", { name: "Launch", exact: true }).focus();
  await expect.poll(() => [...prefetched].sort()).toEqual(["export", "owners"]);
});

test("a missed page says why, and can be shown on the map", async ({ page }) => {
  await openResult(page);
  await button(page, "Why? Visits").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("Open days fill the courses.");
  await expect(dialog).toContainText("raise the total penalty by 46");
  await expect(dialog).toContainText("“Apply” (Admissions, penalty 50)");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await button(page, "Show Visits on the map").click();
  await expect(selected(page)).toHaveAccessibleName(/^Visits.*Misses its limit/);
  await expect(page.getByRole("tree")).toBeFocused();
});

test("today is set against the plan, and the work list downloads", async ({ page }) => {
  await openResult(page);
  await button(page, "Today and planned, in figures").click();
  await expect(page.getByText("50 lower")).toBeVisible();
  await expect(page.getByText("Study has 5 entries, where 3 are allowed.")).toBeVisible();
  await expect(page.getByRole("row", { name: /^Admissions/ })).toContainText(/54.*4/);
  await expectAccessible(page);

  await page.keyboard.press("Escape");
  await goTo(page, "Launch");
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download as CSV" }).click(),
  ]);
  const text = await readFile(await file.path(), "utf8");
  expect(text).toContain('move,"Move “Apply” from the “Study” menu to the main menu');
});

test("names and order survive a new solve, and reach the exports", async ({ page }) => {
  await openResult(page);
  await card(page, "Research").click();
  await page.keyboard.press("Alt+ArrowUp");
  await page.keyboard.press("Alt+ArrowUp");
  await entry(page, /Generated menu/).click();
  await rename(page, "<b>Money</b> & more");
  await expect(entry(page, /^<b>Money<\/b> & more/)).toBeVisible();

  await openTab(page, "Settings");
  const fetched = page.waitForResponse(/\/result$/);
  await page.getByRole("textbox", { name: "Entries in the main menu" }).fill("4");
  await page.keyboard.press("Enter");
  await fetched;
  await page.reload();
  await mapShown(page);
  await expect(homeMenu(page)).toHaveText([/^Research/, /^Study/, /^Apply/]);
  const exported = await page.request.get(`${page.url().replace("scenarios", "export")}/json`);
  expect(await exported.text()).toMatch(/Research.*Study.*<b>Money<\/b> & more/s);

  await card(page, "Research").click();
  await button(page, "Reset the main menu").click();
  await expect(homeMenu(page)).toHaveText([/^Study/, /^Apply/, /^Research/]);
  await expect(page.getByRole("tree")).toBeFocused();
});

test("of two names for one menu the later holds, and both screens come to show it", async ({
  page,
  context,
}) => {
  await openResult(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await mapShown(other);
  await entry(other, /Generated menu/).click();
  await entry(page, /Generated menu/).click();

  await rename(page, "First");
  await expect(entry(page, /^First/)).toBeVisible();
  await rename(other, "Second");
  for (const screen of [other, page]) await expect(entry(screen, /^Second/)).toBeVisible();
});

test("the cheapest remedy is applied with a click", async ({ page }) => {
  const settings = { ...SMALL_COLLEGE.settings, homeWidth: 4 };
  await openResult(page, { ...SMALL_COLLEGE, settings });
  await expect(page.getByText("would meet the missed limit.")).toBeVisible();
  await button(page, "Apply").click();
  await expect(page.getByRole("heading", { name: "6 of 6 limits met." })).toBeVisible();
});

test("conflicts lead the advice, with the limits that cause them", async ({ page }) => {
  await openResult(page, OVERBOOKED_COLLEGE);
  await expect(page.getByRole("main")).toContainText(
    /5 of 6 limits met.*1 required limit cannot be met.*“Apply”.*“Visits”.*raise the promotions/,
  );
  await expectAccessible(page);
});

test("a result that cannot be fetched can be tried again", async ({ page }) => {
  await openResult(page, { pages: [{ path: "/" }, { path: "/about" }] });
  await page.route("**/result", (route) => route.abort(), { times: 1 });
  await page.reload();
  await expect(page.getByRole("heading", { name: "Here are your new menus." })).toBeVisible();
  await expect(page.getByText("The menus could not be loaded")).toBeVisible();
  await button(page, "Try again").click();
  await mapShown(page);
});

test("the report and the map can be read with their link alone, until that is withdrawn", async ({
  page,
  context,
}) => {
  await openResult(page);
  const scenario = page.url();
  await publish(page);
  await pick(page, "Present", "Share a read-only link");
  await button(page, "Create link").click();
  const link = await page.getByRole("textbox", { name: "Read-only link" }).inputValue();
  await expectAccessible(page);

  await context.clearCookies();
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "5 of 6 limits met." })).toBeVisible();
  await expect(page.getByRole("list", { name: "Changes to make" })).toContainText("Move “Apply”");
  await expect(page.getByText("No answer yet")).toBeVisible();
  await expectAccessible(page);
  await page.getByText("Pages that miss their limit").click();
  await expect(page.getByRole("row", { name: /^Visits/ })).toBeVisible();
  await page.getByRole("link", { name: "Site map" }).click();
  await expect(card(page, "Apply")).toContainText("Moved");
  await expectAccessible(page);
  expect(await (await page.request.get(`${link}/map`)).text()).not.toContain("Open days fill");

  await signIn(page);
  await page.goto(scenario);
  await pick(page, "Present", "Share a read-only link");
  await button(page, "Withdraw link").click();
  await expect(page.getByText("There is no link.")).toBeVisible();
  for (const address of [`${link}/map`, link])
    expect((await page.goto(address)).status()).toBe(404);
  await expect(page.getByRole("heading", { name: "This link does not work" })).toBeVisible();
  await expectAccessible(page);
});
