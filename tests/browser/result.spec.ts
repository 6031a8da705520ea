import { readFile } from "node:fs/promises";
import { OVERBOOKED_COLLEGE, SMALL_COLLEGE } from "@/tests/support/small-college";
import { beAdmin, becomeViewer, signIn } from "./support/accounts";
import { addProject, goTo, openTab, planned } from "./support/projects";
import { button, expect, expectAccessible, test } from "./support/test";

test.beforeEach(({ page, server }) => beAdmin(page, server));

/** Starts a project from a plan, and opens the diagram of its result. */
async function openResult(page, plan = SMALL_COLLEGE) {
  await page.goto(await addProject(page, plan));
  await openDiagram(page);
}

async function openDiagram(page) {
  await openTab(page, "All menus");
  await expect(entry(page, /^Home/)).toBeVisible();
}

const entry = (page, name) => page.getByRole("treeitem", { name, exact: typeof name === "string" });
const selected = (page) => page.getByRole("treeitem", { selected: true });
const homeMenu = (page) => page.locator("[role=treeitem][aria-level='2']");

const labelBox = (page) => page.getByRole("textbox", { name: /^Label of/ });

async function rename(page, name) {
  await labelBox(page).fill(name);
  await page.keyboard.press("Enter");
}

test("the diagram and the outline mark entries in words, and work by keyboard", async ({
  page,
}) => {
  await openResult(page);
  await expect(page.getByRole("heading", { name: "5 of 6 limits met." })).toBeVisible();
  await expect(entry(page, "Apply, Promoted")).toContainText("Promoted");
  await expect(entry(page, /New menu, 1 limit missed beneath/)).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("Find a page").fill("visits");
  await expect(selected(page)).toHaveAccessibleName("Visits, Missed");
  await expect(page.getByRole("region", { name: "Selected entry" })).toContainText("Admissions");
  await page.getByRole("tree").press("+");
  await expect(page.getByRole("status", { name: "Zoom" })).toHaveText("125%");

  await page.getByRole("radio", { name: "Outline" }).click();
  await page.getByRole("tree").press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await expect(selected(page)).toHaveAttribute("aria-expanded", "false");
  await page.keyboard.press("ArrowDown");
  await expect(selected(page)).toHaveAccessibleName("Apply, Promoted");
  await expectAccessible(page);
  await button(page, "Collapse all").click();
  await expect(page.getByRole("treeitem")).toHaveCount(4);
});

test("the diagram zooms with Ctrl and the wheel, and a drag between entries pans it", async ({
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
  await expect(planned(page)).toBeVisible();
  await expect(button(page, "Edit labels")).toBeHidden();

  await openDiagram(page);
  await entry(page, /New menu/).click();
  await expect(page.getByRole("region", { name: "Selected entry" })).toBeVisible();
  await expect(page.getByRole("button", { name: /^(Solve|Choose)/ })).toHaveCount(0);
  await expect(labelBox(page)).toBeHidden();
  await expect(page.getByRole("textbox", { name: "Entries in the main menu" })).not.toBeEditable();
  await expectAccessible(page);

  await openTab(page, "Missed limits");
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
  await expect(planned(page)).toBeVisible();

  await page.getByRole("link", { name: "Owners", exact: true }).hover();
  await page.getByRole("link", { name: "Launch", exact: true }).focus();
  await expect.poll(() => [...prefetched].sort()).toEqual(["export", "owners"]);
});

test("a missed page says why, and can be shown in the menus", async ({ page }) => {
  await openResult(page);
  await openTab(page, "Missed limits");
  await expectAccessible(page);
  await button(page, "Why? Visits").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("Open days fill the courses.");
  await expect(dialog).toContainText("raise the total penalty by 46");
  await expect(dialog).toContainText("“Apply” (Admissions, penalty 50)");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await button(page, "Show Visits in the menus").click();
  await expect(selected(page)).toHaveAccessibleName("Visits, Missed");
  await expect(page.getByRole("tree")).toBeFocused();
});

test("today is set against the plan, and the work list downloads", async ({ page }) => {
  await openResult(page);
  await openTab(page, "Today and planned");
  await expect(page.getByText("50 lower")).toBeVisible();
  await expect(page.getByText("Study has 5 entries, where 3 are allowed.")).toBeVisible();
  await expect(page.getByRole("row", { name: /^Admissions/ })).toContainText(/54.*4/);
  await expectAccessible(page);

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
  await entry(page, "Research").click();
  await page.keyboard.press("Alt+ArrowUp");
  await page.keyboard.press("Alt+ArrowUp");
  await entry(page, /New menu/).click();
  await rename(page, "<b>Money</b> & more");
  await expect(entry(page, /^<b>Money<\/b> & more/)).toBeVisible();

  const fetched = page.waitForResponse(/\/result$/);
  await page.getByRole("textbox", { name: "Entries in the main menu" }).fill("4");
  await page.keyboard.press("Enter");
  await fetched;
  await page.reload();
  await openDiagram(page);
  await expect(homeMenu(page)).toHaveText([/^Research/, /^Study/, /^Apply/]);
  const exported = await page.request.get(`${page.url().replace("scenarios", "export")}/json`);
  expect(await exported.text()).toMatch(/Research.*Study.*<b>Money<\/b> & more/s);

  await entry(page, "Research").click();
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
  await openDiagram(other);
  await entry(other, /New menu/).click();
  await entry(page, /New menu/).click();

  await rename(page, "First");
  await expect(entry(page, /^First/)).toBeVisible();
  await rename(other, "Second");
  for (const screen of [other, page]) await expect(entry(screen, /^Second/)).toBeVisible();
});

test("conflicts come before the headline, with the limits that cause them", async ({ page }) => {
  await openResult(page, OVERBOOKED_COLLEGE);
  await expect(page.getByRole("main")).toContainText(
    /1 required limit cannot be met.*“Apply”.*“Visits”.*raise the promotions.*5 of 6 limits met/,
  );
  await expectAccessible(page);
});

test("a result that cannot be fetched can be tried again, and empty tabs say so", async ({
  page,
}) => {
  await openResult(page, { pages: [{ path: "/" }, { path: "/about" }] });
  await page.route("**/result", (route) => route.abort(), { times: 1 });
  await page.reload();
  await expect(page.getByRole("heading", { name: "Here are your new menus." })).toBeVisible();
  await expect(page.getByText("The menus could not be loaded")).toBeVisible();
  await button(page, "Try again").click();
  await openTab(page, "Missed limits");
  await expect(page.getByText("No page misses its limit")).toBeVisible();
  await goTo(page, "Launch");
  await expect(page.getByText("Nothing to do")).toBeVisible();
  await expectAccessible(page);
});

test("the report can be read with its link alone, until that is revoked", async ({
  page,
  context,
}) => {
  await openResult(page);
  const scenario = page.url();
  await button(page, "Choose").click();
  await button(page, "Share report").click();
  await button(page, "Create link").click();
  const link = await page.getByLabel("Link to the report").inputValue();
  await expectAccessible(page);
  await page.getByRole("link", { name: "Open report" }).click();
  await expect(page.getByText("Move “Apply” from the “Study” menu to the main menu")).toBeVisible();

  await context.clearCookies();
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "5 of 6 limits met." })).toBeVisible();
  await expect(page.getByRole("row", { name: /^Visits/ })).toBeVisible();
  await expectAccessible(page);

  await signIn(page);
  await page.goto(scenario);
  await button(page, "Share report").click();
  await button(page, "Revoke link").click();
  await expect(page.getByText("There is no link.")).toBeVisible();
  expect((await page.goto(link)).status()).toBe(404);
  await expect(page.getByRole("heading", { name: "This link does not work" })).toBeVisible();
  await expectAccessible(page);
});
