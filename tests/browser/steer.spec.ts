import { COLLEGE } from "@/tests/support/steered-college";
import { beAdmin } from "./support/accounts";
import { addProject, callAction, card, openTab, pick, viewAs } from "./support/projects";
import { button, expect, expectAccessible, test } from "./support/test";

test.use({ viewport: { width: 1360, height: 1000 } });
test.beforeEach(({ page, server }) => beAdmin(page, server));

const NARROW = { width: 390, height: 800 };
const decisions = (page) => page.getByRole("list", { name: "Decisions" }).getByRole("listitem");
const spoken = (page) => page.locator("p[aria-live=assertive]");

async function openMenus(page, settings = {}) {
  await page.goto(
    await addProject(page, { ...COLLEGE, settings: { ...COLLEGE.settings, ...settings } }),
  );
  await expect(card(page, "Home")).toBeVisible();
}

const lastEdit = (page, words) =>
  expect(page.getByRole("button", { name: /^Undo: .*scenario/ })).toHaveAccessibleName(
    `Undo: ${words}`,
  );

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function hold(page, from, to) {
  await from.hover();
  const start = await middleOf(from);
  await page.mouse.down();
  await page.mouse.move(start.x + 12, start.y + 12, { steps: 3 });
  await expect(page.getByRole("region", { name: "Move" })).toBeVisible();
  const end = await middleOf(to);
  await page.mouse.move(end.x, end.y, { steps: 4 });
}

test("a drag shows its price, and the drop is a decision that can be undone", async ({ page }) => {
  await openMenus(page);
  await hold(page, card(page, "Study"), card(page, "Fees"));
  await expect(spoken(page)).toHaveText("Study cannot go inside itself.");
  await page.mouse.up();
  await hold(page, card(page, "Fees"), card(page, "Home"));
  await expect(spoken(page)).toHaveText(
    "In the main menu: takes 7 off the penalty, saves 50 clicks. Wins 1 limit: Fees",
  );
  await page.mouse.up();
  await expect(card(page, "Fees")).toHaveAttribute("aria-level", "2");
  await expect(card(page, "Fees")).toHaveAccessibleName("Fees, Moved");
  await openTab(page, "Advice");
  await expect(decisions(page)).toHaveText([
    /“Fees” is in the main menu.*takes 7 off the penalty.*Web team/,
  ]);
  await expectAccessible(page);

  await hold(page, card(page, "Courses"), page.getByRole("button", { name: /^Footer/ }));
  await page.mouse.up();
  await openTab(page, "Advice");
  await expect(decisions(page).first()).toContainText("“Courses” is in the footer");
  await button(page, "Undo: “Fees” is in the main menu").click();
  await expect(card(page, "Fees")).toHaveAttribute("aria-level", "3");
  await expect(decisions(page)).toHaveCount(1);

  // Another planner's decision comes without a reload, and its entry can be priced back in.
  const [, , projectId, , scenarioId] = new URL(page.url()).pathname.split("/");
  await callAction(page, "decideAction", projectId, {
    scenarioId,
    decisions: [{ kind: "move", path: "/study/fees/", place: "none" }],
  });
  await expect(decisions(page).first()).toContainText("“Fees” is out of the navigation");
  await expect(card(page, "Not in the navigation")).toBeVisible();
  await button(page, "Unfold all").click();
  await card(page, "Fees").click();
  await button(page, "Move to…").click();
  await expect(page.getByRole("button", { name: /^Footer/ })).toContainText(
    "brings back 1 page, takes 7 off the penalty",
  );
});

test("keys move an entry to another topic and reorder a menu, and each step is announced", async ({
  page,
}) => {
  await openMenus(page);
  await card(page, "Fees").click();
  await page.keyboard.press("Space");
  await expect(spoken(page)).toContainText("Picked up Fees.");
  await page.keyboard.press("Escape");
  await expect(spoken(page)).toHaveText("Put Fees back.");

  for (const key of ["Space", "ArrowUp", "Shift+Space"]) await page.keyboard.press(key);
  await expect(card(page, "Fees")).toHaveAttribute("aria-posinset", "1");
  await lastEdit(page, "Move Fees, for this scenario");

  for (const key of ["Space", "ArrowDown", "ArrowDown", "ArrowDown"])
    await page.keyboard.press(key);
  await expect(spoken(page)).toContainText("In Research, before Labs: costs nothing");
  await expectAccessible(page);
  await page.keyboard.press("Shift+Space");
  await expect(page.getByRole("treeitem", { level: 3 }).nth(1)).toHaveAccessibleName(
    /^Fees.*Moved/,
  );
  await expect(page.getByRole("tree")).toBeFocused();

  await viewAs(page, "Table");
  await expect(page.getByRole("rowheader")).toContainText([
    /Research/,
    /Fees.*Now in Research/,
    /Labs/,
  ]);
  await viewAs(page, "Map");
  await page.keyboard.press("Control+z");
  await expect(page.getByRole("treeitem", { level: 3 }).first()).toHaveAccessibleName(/^Fees/);

  await card(page, "Fees").click();
  await card(page, "Courses").click({ modifiers: ["Shift"] });
  await page.keyboard.press("Space");
  await page.getByRole("button", { name: /^Footer/ }).click();
  await expect(card(page, "Footer")).toHaveAttribute("aria-expanded", "true");
  await openTab(page, "Advice");
  await expect(decisions(page)).toContainText([
    /“Courses” is in the footer/,
    /“Fees” is in the footer/,
  ]);
});

test.describe("on a phone", () => {
  test.use({ viewport: NARROW, hasTouch: true });

  /** Returns the function that lifts the finger. */
  async function holdByFinger(page, held, target) {
    await held.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const [from, to] = [await middleOf(held), await middleOf(target)];
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", from);
    for (const point of [{ ...from, y: from.y + 18 }, { ...to, y: to.y - 2 }, to])
      await touch("touchMove", point);
    // A finger that is lifted in motion flings, and Chromium spends the next tap on stopping that.
    await page.waitForTimeout(200);
    return () => touch("touchEnd");
  }

  test("a finger drags a ticked row", async ({ page }) => {
    await openMenus(page);
    await viewAs(page, "Table");
    const row = (name) => page.getByRole("row", { name: new RegExp(`^${name}`) });
    await row("Fees").locator("[data-part=select]").tap();
    const title = (name) => row(name).getByTitle(name, { exact: true });
    const lift = await holdByFinger(page, title("Fees"), title("Research"));
    await expect(page.getByText(/^Fees in Research/)).toBeVisible();
    await lift();
    await viewAs(page, "Map");
    await expect(card(page, "Fees")).toHaveAccessibleName(/Moved/);
  });

  test("a finger drags the selected entry, or taps its way to a place", async ({ page }) => {
    await openMenus(page);
    await card(page, "Fees").tap();
    const lift = await holdByFinger(page, card(page, "Fees"), card(page, "Research"));
    await expect(spoken(page)).toContainText("In Research");
    await lift();
    await expect(card(page, "Fees")).toHaveAccessibleName(/Moved/);

    await button(page, "Move to…").tap();
    await card(page, "Study").tap();
    await expectAccessible(page);
    await page.getByRole("button", { name: /^Utility strip/ }).tap();
    await expect(spoken(page)).toContainText("Dropped Fees in the utility strip.");
    await openTab(page, "Advice");
    await expect(decisions(page)).toHaveText([/“Fees” is in the utility strip/]);
  });
});

test("an accepted change stays, and a rejected one makes way for the next best", async ({
  page,
}) => {
  await openMenus(page, { layout: "improve", maxChanges: 2, homeWidth: 6, promotions: [2] });
  const changes = page.getByRole("list", { name: "Changes and their gains" }).getByRole("listitem");
  await expect(changes).toHaveText([/Add “Fees”/, /Add “Labs”/]);
  await button(page, "Accept: Add “Labs” to the main menu").press("Enter");
  await expect(changes.last()).toContainText("Accepted");
  await expect(button(page, "Accept: Add “Labs” to the main menu")).toBeFocused();

  const isRejection = (request) => request.postData()?.includes('"reject"');
  await page.route("**/scenarios/*", (route) =>
    isRejection(route.request()) ? route.abort() : route.continue(),
  );
  await button(page, "Reject: Add “Fees” to the main menu").click();
  await expect(page.getByText("Your last change is not saved")).toBeVisible();
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(changes).toHaveText([/Add “Labs”.*Accepted/, /Add “Courses”/]);
  await expect(decisions(page).first()).toContainText(
    /“Fees” gets no shortcut.*adds 7 to the penalty/,
  );
  await expectAccessible(page);
  await page.setViewportSize(NARROW);
  await expectAccessible(page);
});

test("a generated menu is kept and renamed, and a heading, a link and a page are added", async ({
  page,
}) => {
  await openMenus(page, { menuWidth: 3 });
  await page
    .getByRole("treeitem", { name: /Generated menu/ })
    .first()
    .click();
  await button(page, "Keep as a heading").click();
  await page.getByRole("treeitem", { name: /Heading/ }).dblclick();
  await page.getByRole("textbox", { name: /^Label of/ }).fill("Our <work>");
  await page.keyboard.press("Enter");
  await expect(card(page, "Our <work>")).toBeVisible();

  async function add(at, kind, fields) {
    await card(page, at).click();
    await pick(page, "Add something else", kind);
    const dialog = page.getByRole("dialog");
    for (const [label, text] of Object.entries<string>(fields))
      await dialog.getByLabel(label, { exact: true }).fill(text);
    await button(dialog, "Add").click();
  }
  await add("Home", "Link", { "Leads to": "https://shop.example.org/", Label: "Shop" });
  await expect(card(page, "Shop")).toHaveAttribute("aria-level", "2");
  await card(page, "Study").click();
  await button(page, "Add page").click();
  await page.keyboard.type("Grants\n\n");
  await expect(card(page, "Grants")).toHaveAttribute("aria-level", "3");
  await lastEdit(page, "Add Grants, for all scenarios");
  await add("Courses", "Heading over the selection", { Name: "Learn" });
  await expect(card(page, "Learn")).toHaveAttribute("aria-posinset", "1");
  await expectAccessible(page);
  await page.setViewportSize(NARROW);
  await expectAccessible(page);
});
