import { beAdmin, becomeViewer } from "./support/accounts";
import { addProject, goTo, viewAs } from "./support/projects";
import { button, expect, expectAccessible, test } from "./support/test";

const PAGES = [
  { path: "/" },
  { path: "/study/", owner: "Admissions" },
  { path: "/study/apply/", limit: 2 },
  { path: "/study/fees/" },
  { path: "/library/hours/" },
  { path: "/library/loans/" },
  { path: "/about/" },
];

const gridOf = (page) => page.getByRole("treegrid", { name: "Pages" });
const rowOf = (page, title) =>
  gridOf(page)
    .getByRole("row")
    .filter({ has: page.getByTitle(title, { exact: true }) });
const cellOf = (page, title, column) => rowOf(page, title).locator(`[data-column=${column}]`);
const expectSaved = (page) => expect(page.getByText("All changes saved")).toBeVisible();

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function typeInto(page, title, column, text) {
  await cellOf(page, title, column).click();
  await page.keyboard.type(text);
}

async function reloadOnceSaved(page) {
  await expectSaved(page);
  await page.reload();
}

test.beforeEach(({ page, server }) => beAdmin(page, server));

async function openSite(page, pages = PAGES) {
  await page.goto(`${await addProject(page, { site: "https://www.example.org", pages })}/pages`);
  await expect(gridOf(page)).toBeVisible();
}

test("a planner edits by keyboard, as in a spreadsheet", async ({ page }) => {
  await openSite(page);
  await expect(cellOf(page, "Apply", "owner")).toHaveText("Admissions (inherited)");
  await expect(cellOf(page, "Apply", "penalty")).toHaveText("1 (default)");
  await expectAccessible(page);

  await gridOf(page).focus();
  await press(page, "ArrowDown", "ArrowLeft");
  await expect(rowOf(page, "Apply")).toBeHidden();
  await press(page, "ArrowRight", "ArrowDown", "ArrowDown");
  await page.keyboard.type("Fees & <costs>");
  await press(page, "Tab", "ArrowRight", "ArrowRight", "ArrowRight");
  await page.keyboard.type("Finance");
  await expect(page.getByRole("option", { name: "New owner: Finance" })).toBeVisible();
  await expectAccessible(page);
  await press(page, "Tab", "0", "Enter");
  await expect(page.getByText("A limit is a whole number from 1 to 100.")).toBeVisible();
  await expectAccessible(page);
  await press(page, "Backspace", "3", "Tab", "7", ".", "5", "Tab", "Space");
  await press(page, "ArrowLeft", "9", "Escape", "ArrowLeft", "ArrowUp", "Delete");
  await typeInto(page, "About", "owner", "fin\n");

  await reloadOnceSaved(page);
  await expect(rowOf(page, "Fees & <costs>").getByRole("gridcell")).toHaveText([
    "/study/fees/",
    "Fees & <costs> (automatic)",
    "Menu",
    "Finance",
    "3",
    "7.5",
    "Yes",
    "",
  ]);
  await expect(cellOf(page, "Apply", "limit")).toBeEmpty();
  await expect(cellOf(page, "About", "owner")).toHaveText("Finance");

  await page.getByLabel("Filter by owner").selectOption("Finance");
  await expect(page.getByText("2 matches")).toBeVisible();
  await page.getByLabel("Search pages").fill("nothing like it");
  await button(page, "Show all pages").click();
  await button(page, "Keyboard shortcuts").click();
  await expectAccessible(page);
});

test("labels and places are set in the table, in the details and in bulk", async ({ page }) => {
  await openSite(page);
  await cellOf(page, "Fees", "label").click();
  await press(page, "Enter", "Enter");
  await expect(cellOf(page, "Fees", "label")).toHaveText("Fees (automatic)");
  await typeInto(page, "Apply", "label", "Apply now\n");
  await typeInto(page, "About", "place", "x\n");
  await expect(page.getByText("A place is one of Menu, List, Footer")).toBeVisible();
  await press(page, "Backspace", "l", "ArrowDown");
  await expect(page.getByRole("option", { name: /^Footer/, selected: true })).toBeVisible();
  await expectAccessible(page);
  await press(page, "Enter");

  await cellOf(page, "Fees", "title").click();
  await press(page, "Alt+Enter");
  await page.getByRole("region", { name: "Details" }).getByLabel("Pinned").check();
  await expectAccessible(page);

  await cellOf(page, "Library", "title").click();
  await button(page, "Edit the whole section").click();
  await page.getByRole("dialog").getByLabel("Place").selectOption("Utility");
  await page.getByRole("dialog").getByLabel("Never promote").selectOption("Yes");
  await button(page, "Apply").click();

  await reloadOnceSaved(page);
  await expect(cellOf(page, "Apply", "label")).toHaveText("Apply now");
  await expect(cellOf(page, "About", "place")).toHaveText("Footer");
  await expect(rowOf(page, "Fees")).toContainText("Pinned");
  await expect(cellOf(page, "Library", "place")).toHaveText("Utility");
  // A section takes its pages along, so they stay in its menu.
  await expect(cellOf(page, "Loans", "place")).toHaveText("Menu");
  await expect(rowOf(page, "Loans")).toContainText("Never promoted");
});

test("a link is added, unless it leads to no page or web address", async ({ page }) => {
  await openSite(page);
  await button(page, "Add link").click();
  const target = page.getByLabel("Links to");
  await target.fill("javascript:alert(1)");
  await press(page, "Enter");
  await expect(target).toHaveAttribute("aria-invalid", "true");
  await target.fill("/nowhere/");
  await press(page, "Enter");
  await expect(target).toHaveAccessibleDescription(/no page at \/nowhere\//);
  await expectAccessible(page);

  await target.fill("https://shop.example.com/");
  await page.getByRole("dialog").getByLabel("Title").fill("Shop");
  await page.getByRole("dialog").getByLabel("Place").selectOption("Footer");
  await button(page, "Add").click();
  await reloadOnceSaved(page);
  await expect(rowOf(page, "Shop")).toContainText("Link");
  await expect(cellOf(page, "Shop", "address")).toHaveText("https://shop.example.com/");
  await expect(cellOf(page, "Shop", "place")).toHaveText("Footer");
});

test("text that will not do never lands on another page's row", async ({ page }) => {
  await openSite(page);
  await typeInto(page, "Fees", "limit", "soon\n");
  await page.getByLabel("Search pages").fill("about");
  await expect(page.getByText("“soon” was not saved for Fees.")).toBeVisible();
  await expect(gridOf(page).getByRole("textbox")).toBeHidden();
  await expect(page.getByLabel("Search pages")).toBeFocused();
});

test("a section is edited in bulk, moved and deleted, and each step is undone", async ({
  page,
}) => {
  await openSite(page);
  const dialog = page.getByRole("dialog");
  await cellOf(page, "Library", "title").click();
  await press(page, "Space");
  await button(page, "Edit").click();
  await dialog.getByLabel("Include the 2 pages beneath").check();
  await dialog.getByLabel("Owner", { exact: true }).fill("Library staff");
  await dialog.getByLabel("Limit", { exact: true }).fill("many");
  await button(dialog, "Apply").click();
  await expect(dialog.getByText("A limit is a whole number")).toBeVisible();
  await expectAccessible(page);
  await dialog.getByLabel("Limit", { exact: true }).fill("2");
  await button(dialog, "Apply").click();
  await expect(cellOf(page, "Loans", "owner")).toHaveText("Library staff (inherited)");
  await expect(cellOf(page, "Loans", "limit")).toHaveText("2");

  await button(page, "Move").click();
  await expectAccessible(page);
  await page.keyboard.type("about\n");
  await expect(rowOf(page, "Loans")).toHaveAttribute("aria-level", "4");
  await expect(cellOf(page, "Loans", "address")).toHaveText("/library/loans/");

  await expect(gridOf(page)).toBeFocused();
  await press(page, "Shift+Delete");
  await dialog.getByLabel("Delete too").check();
  await expectAccessible(page);
  await button(dialog, "Delete 3 pages").click();
  await expect(rowOf(page, "Loans")).toBeHidden();

  await press(page, "Control+z");
  await expect(rowOf(page, "Loans")).toHaveAttribute("aria-level", "4");
  await press(page, "Control+z", "Control+z");
  await expect(cellOf(page, "Loans", "limit")).toBeEmpty();
  await page.getByRole("button", { name: /^Redo: Edit 3 pages/ }).click();

  await reloadOnceSaved(page);
  await expect(rowOf(page, "Loans")).toHaveAttribute("aria-level", "3");
  await expect(cellOf(page, "Loans", "limit")).toHaveText("2");
});

test("two planners see each other's changes, and choose when they clash", async ({
  page,
  browser,
  baseURL,
}) => {
  await openSite(page);
  const other = await browser.newPage({
    baseURL,
    storageState: await page.context().storageState(),
  });
  await other.goto(page.url());

  await typeInto(page, "Apply", "limit", "4");
  await typeInto(other, "Apply", "limit", "1\n");
  await expectSaved(other);
  await press(page, "Enter");
  const clash = page.getByRole("table", { name: "Their values and yours" });
  await expect(clash.getByRole("cell")).toHaveText(["Limit", "1", "4"]);
  await expectAccessible(page);
  await button(page, "Use mine").click();
  await expect(cellOf(other, "Apply", "limit")).toHaveText("4");

  await press(other, "Control+z");
  await button(other, "Keep theirs").click();
  await reloadOnceSaved(other);
  await expect(cellOf(other, "Apply", "limit")).toHaveText("4");
  await other.close();
});

test("changes made while the connection is down are kept, and saved when it is back", async ({
  page,
  context,
}) => {
  await openSite(page);
  await context.setOffline(true);
  await typeInto(page, "Apply", "limit", "1\n5\n");
  await expect(page.getByText("Not saved: Edit Apply (limit)")).toBeVisible();
  await expect(cellOf(page, "Fees", "limit")).toHaveText("5");
  await expectAccessible(page);

  await context.setOffline(false);
  await reloadOnceSaved(page);
  await expect(cellOf(page, "Apply", "limit")).toHaveText("1");
  await expect(cellOf(page, "Fees", "limit")).toHaveText("5");
});

test("a site is built from nothing, on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("/projects/new");
  await page.getByRole("button", { name: /Start from nothing/ }).click();
  await page.getByLabel("Name", { exact: true }).fill("New site");
  await button(page, "Create project").click();
  await viewAs(page, "Table");
  await expect(page.getByText("No pages yet")).toBeVisible();
  await expectAccessible(page);

  await button(page, "Add the first page").click();
  await page.keyboard.type("Courses");
  await button(page, "Add and go on").click();
  await expectAccessible(page);
  await page.keyboard.type("Contact\n");
  await expect(gridOf(page)).toBeFocused();
  await press(page, "ArrowUp", "Control+Enter");
  await page.keyboard.type("Evening classes\n");
  await expect(rowOf(page, "Evening classes")).toContainText("Planned");

  await button(page, "Details of Evening classes").click();
  const details = page.getByRole("dialog", { name: "Evening classes" });
  await details.getByLabel("Limit", { exact: true }).fill("1");
  await details.getByLabel("Address").fill("/evenings");
  await button(details, "Set").click();
  await expectAccessible(page);
  await details.getByLabel("Reason").fill("Most visitors come for these.");
  await button(details, "Close").click();

  await reloadOnceSaved(page);
  await expect(rowOf(page, "Evening classes")).toHaveAttribute("aria-level", "3");
  await button(page, "Details of Evening classes").click();
  await expect(details).toContainText("/evenings");
  await expect(details.getByLabel("Limit", { exact: true })).toHaveValue("1");
  await expect(details.getByLabel("Reason")).toHaveValue("Most visitors come for these.");
});

test("a long section is offered as a list, and only the rows in view are drawn", async ({
  page,
}) => {
  const stories = Array.from({ length: 2000 }, (_, index) => ({
    path: `/news/story-${index + 1}`,
  }));
  await openSite(page, [...PAGES, ...stories]);
  await button(page, "Make it a list").click();
  await reloadOnceSaved(page);
  await expect(button(page, "Make it a list")).toBeHidden();

  await button(page, "Open all sections").click();
  await gridOf(page).press("Control+End");
  await expect(rowOf(page, "Story 2000")).toBeInViewport();
  await expect(cellOf(page, "Story 2000", "place")).toHaveText("List");
  expect(await gridOf(page).getByRole("row").count()).toBeLessThan(60);
  await press(page, "Alt+Enter");
  await expect(page.getByRole("region", { name: "Details" })).toContainText("Story 2000");
  await expectAccessible(page);
});

test("changes that are still on their way are saved after the planner has moved on", async ({
  page,
}) => {
  await openSite(page);
  const address = page.url();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(address, (route) => held.then(() => route.continue()));
  await typeInto(page, "Apply", "limit", "1\n5\n");
  await goTo(page, "Owners");
  await page.waitForURL(/owners/);
  release();

  const other = await page.context().newPage();
  await other.goto(address);
  await expect(cellOf(other, "Fees", "limit")).toHaveText("5");
});

test("pages that cannot be fetched say so, and come once they can", async ({ page }) => {
  await openSite(page);
  await page.route("**/pages/all", (route) => route.abort());
  await page.reload();
  await expect(page.getByText("The pages could not be loaded")).toBeVisible();
  await expectAccessible(page);
  await page.unrouteAll();
  await expect(cellOf(page, "Apply", "limit")).toHaveText("2");
});

test("the pages that are fetched ahead of the scripts are not fetched again", async ({ page }) => {
  await openSite(page);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const html = await (await page.reload()).text();
  await expect(gridOf(page)).toBeVisible();
  expect(html).toMatch(/<link rel="preload" href="[^"]*\/pages\/all"/);
  expect(requests.filter((url) => url.endsWith("/pages/all"))).toHaveLength(1);
});

test("a viewer can look at everything and change nothing", async ({ page }) => {
  await openSite(page);
  const address = page.url();
  await becomeViewer(page);
  await page.goto(address);

  await expect(page.getByText("View only")).toBeVisible();
  await expect(button(page, "Add page")).toBeHidden();
  await typeInto(page, "Apply", "limit", "9");
  await press(page, "Delete", "Enter");
  await expect(cellOf(page, "Apply", "limit")).toHaveText("2");
  await expect(
    page.getByLabel("Limit", { exact: true }).and(page.locator("input")),
  ).not.toBeEditable();
  await expectAccessible(page);
});
