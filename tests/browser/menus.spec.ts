import { beAdmin } from "./support/accounts";
import { addProject, card, openTab, planned, publish, viewAs } from "./support/projects";
import { button, expect, expectAccessible, test } from "./support/test";

const SITE = "https://www.example.edu";

/** One of each place, and a link. Apply is promoted, and the limit of Thanks cannot be met. */
const COLLEGE = {
  site: SITE,
  settings: { homeWidth: 5, promotions: [1] },
  pages: [
    { path: "/" },
    { path: "/study/" },
    { path: "/study/apply", limit: 1, penalty: 50 },
    { path: "/study/fees", limit: 2 },
    { path: "/study/courses/" },
    { path: "/study/courses/maths" },
    { path: "/library/loans" },
    { path: "/library/archives" },
    { path: "/news/" },
    { path: "/news/new-wing", place: "list" },
    { path: "/news/prize-day", place: "list" },
    { path: "/contact", place: "utility" },
    { path: "/privacy", place: "footer" },
    { path: "/shop", title: "Shop", link: "https://shop.example.com/", place: "footer" },
    { path: "/thanks", place: "none", limit: 2 },
  ],
};

const today = (page) => page.getByRole("region", { name: "Today" });
const menu = (page, name) => page.getByRole("navigation", { name }).getByRole("button");
const entry = (page, name) => page.getByRole("treeitem", { name });

async function openPreview(page, source) {
  await page.goto(await addProject(page, source));
  await viewAs(page, "Preview");
}

test.beforeEach(({ page, server }) => beAdmin(page, server));

test("the preview is a header, dropdowns and a footer, beside today's", async ({ page }) => {
  await openPreview(page, COLLEGE);
  await expect(menu(page, "Planned: utility strip")).toHaveText(["Contact"]);
  await expect(menu(page, "Planned: footer")).toHaveText(["Privacy", "Shop"]);
  await expect(planned(page).getByRole("list", { name: "Study" })).toHaveText(/^FeesCourses$/);
  await expect(today(page).getByRole("list", { name: "Study" })).toHaveText(/^ApplyFeesCourses$/);
  await expectAccessible(page);

  await button(planned(page), "Courses").click();
  await expect(button(today(page), "Maths")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(planned(page).getByRole("list", { name: "Study" })).toBeHidden();
  await expect(menu(page, "Planned: main menu").first()).toBeFocused();

  await button(planned(page), "Promoted: Apply").click();
  await expect(planned(page)).toContainText("1 click to ApplyLimit of 1 met");
  await expect(today(page)).toContainText("2 clicks to ApplyLimit of 1 missed");
  await button(planned(page), "News").click();
  await expect(planned(page).getByRole("list", { name: "Listed on this page" })).toHaveText(
    /New wing.*Prize day/,
  );
  await expect(page.getByText("3 clicks so far")).toBeVisible();
  await expectAccessible(page);
});

test("labels are typed over in place, reach the exports, and leave the result up to date", async ({
  page,
}) => {
  await openPreview(page, COLLEGE);
  await button(page, "Edit labels").click();
  for (const [label, text] of [
    ["Fees", "<i>Costs</i>"],
    ["Library", "Books"],
    ["Privacy", "Your data"],
  ]) {
    await page.getByLabel(`Label of ${label}`).fill(text);
    await page.keyboard.press("Enter");
    await expect(page.getByLabel(`Label of ${text}`)).toBeFocused();
  }
  await expectAccessible(page);
  await page.getByLabel("Label of Your data").fill("");
  await button(page, "Done").click();
  await expect(menu(page, "Planned: footer")).toHaveText(["Privacy", "Shop"]);

  await expect(page.getByText("Up to date")).toBeVisible();
  await page.reload();
  await expect(button(planned(page), "<i>Costs</i>")).toBeVisible();
  await expect(page.getByText("Up to date")).toBeVisible();
  const exported = await page.request.get(
    `${page.url().replace("scenarios", "export").replace(/\?.*/, "")}/json`,
  );
  expect(await exported.text()).toMatch(/<i>Costs<\/i>.*Books/s);
});

test("the map and the report fold each place under its heading", async ({ page }) => {
  await page.goto(await addProject(page, COLLEGE));
  await expect(entry(page, "Listed on the page")).toContainText("2 pages");
  await expect(entry(page, "New wing")).toBeHidden();
  await expect(entry(page, "Shop, Link")).toBeVisible();
  await expect(entry(page, "Not in the navigation, 1 limit missed")).toBeVisible();
  await expectAccessible(page);

  await entry(page, "Shop").click();
  await page.keyboard.press("Alt+ArrowUp");
  await expect(page.getByRole("treeitem", { name: /^(Shop|Privacy)/ })).toHaveText([
    /Shop/,
    /Privacy/,
  ]);
  await expect(page.getByRole("region", { name: "Selected entry" })).toContainText("1 click away");

  await openTab(page, "Advice");
  await button(page, "Show Thanks on the map").click();
  await expect(page.getByRole("treeitem", { selected: true })).toHaveAccessibleName(
    "Thanks, Misses its limit",
  );

  await publish(page);
  await page.goto(page.url().replace(/scenarios.*/, "report"));
  await page.getByText("The planned menus").click();
  await expect(page.getByRole("main")).toContainText(
    /Listed on the page\(2 pages\).*FooterShopLinkPrivacy/,
  );
  await expectAccessible(page);
});

test("a generated menu whose name tells little is pointed out, until it is renamed", async ({
  page,
}) => {
  // The two pages with no limit must share a menu, and they stand at both ends of the alphabet.
  const bound = ["Bursaries and grants", "Libraries and archives", "Research degrees"].map(
    (label) => ({ label, limit: 2 }),
  );
  const pages = [
    { label: "Accommodation on campus" },
    ...bound,
    { label: "Zoology field station" },
  ].map((values, at) => ({ ...values, path: `/page-${at}` }));
  const settings = { homeWidth: 2, menuWidth: 2, grouping: "names" };
  await page.goto(await addProject(page, { site: SITE, settings, pages }));
  await expect(page.getByText("a name that may not tell visitors")).toBeVisible();
  await page.getByRole("button", { name: /^Show (it|the first)$/ }).click();
  const selected = page.getByRole("treeitem", { selected: true });
  await expect(selected).toHaveAccessibleName(/Check name/);
  await expectAccessible(page);

  await page.keyboard.press("F2");
  await page.getByRole("textbox", { name: /^Label of/ }).fill("On campus");
  await page.keyboard.press("Enter");
  await expect(selected).toHaveAccessibleName("On campus, New, Generated menu");
});

test("on a phone nothing is wider than the screen, and the zoom buttons leave home clear", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openPreview(page, COLLEGE);
  await button(planned(page), "Library").click();
  const dropdown = await planned(page).getByRole("list", { name: "Library" }).boundingBox();
  expect(dropdown.x + dropdown.width).toBeLessThan(360);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await viewAs(page, "Map");
  const home = await entry(page, /^Home/).boundingBox();
  expect((await button(page, "Zoom out").boundingBox()).y).toBeGreaterThan(home.y + home.height);
});

test("a new project shows what was suggested, and undoes it with a click", async ({ page }) => {
  const paths = ["/", "/study/", "/study/apply", "/about", "/privacy-policy", "/terms"];
  await openPreview(page, paths.map((path) => SITE + path).join("\n"));
  await expect(menu(page, "Planned: footer")).toHaveText(["Privacy policy", "Terms"]);
  const suggestion = page.getByRole("list", { name: "Suggestions" }).getByRole("listitem");
  await expect(suggestion).toHaveText([/^2 .*footer/]);
  await expectAccessible(page);

  await suggestion.getByRole("button", { name: /^Undo/ }).click();
  await expect(menu(page, "Planned: main menu").last()).toHaveText("Terms");
  await expect(suggestion).toContainText("Undone");
  await suggestion.getByRole("button", { name: /^Apply again/ }).click();
  await expect(menu(page, "Planned: footer")).toHaveCount(2);
});

test("analytics alone give the few changes that save most clicks", async ({ page }) => {
  const visits = { "/": 0, "/study/": 10, "/study/apply": 900, "/study/fees": 100, "/about": 5 };
  const rows = Object.entries(visits).map(([path, count]) => `${SITE}${path},${count}`);
  await page.goto(await addProject(page, ["Page,Views", ...rows].join("\n")));
  await button(page, "Find those changes").click();

  const changes = page.getByRole("list", { name: "Changes and their gains" }).locator("li > p");
  await expect(changes).toHaveText([
    "Add “Apply” to the main menu: saves 900 clicks",
    "Add “Study fees” to the main menu: saves 100 clicks",
  ]);
  await expect(page.getByRole("slider", { name: "Number of changes" })).toBeHidden();
  await expectAccessible(page);

  await openTab(page, "Settings");
  await page.getByLabel("Most changes").fill("1");
  await openTab(page, "Advice");
  await expect(page.getByRole("heading", { name: "1 change saves 900 clicks." })).toBeVisible();
  await expect(changes).toHaveCount(1);
  await expect(card(page, "Apply").filter({ hasText: "Shortcut" })).toBeVisible();

  await publish(page);
  await page.goto(page.url().replace(/scenarios.*/, "report"));
  await page.getByText("What each change gains").click();
  await expect(changes).toHaveText(["Add “Apply” to the main menu: saves 900 clicks"]);
});

test("a crawler's depth has its own name, and is not today's clicks", async ({ page }) => {
  const pages = [{ path: "/" }, { path: "/a/", crawlDepth: 1 }, { path: "/a/b", crawlDepth: 1 }];
  await page.goto(await addProject(page, { site: SITE, pages }));
  await button(page, "Today and planned, in figures").click();
  await expect(page.getByRole("definition").first()).toHaveText(/Today 1.50.*Planned 1.50/);
  await expect(page.getByText("average crawl depth of 1.")).toBeVisible();

  await page.keyboard.press("Escape");
  await viewAs(page, "Table");
  await button(page, "Details of B").click();
  await expect(page.getByRole("region", { name: "Details" })).toContainText("crawl depth 1");
});
