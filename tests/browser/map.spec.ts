import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { beAdmin } from "./support/accounts";
import { addProject, callAction, card, pick, viewAs } from "./support/projects";
import { button, expect, expectAccessible, test } from "./support/test";

test.beforeEach(({ page, server }) => beAdmin(page, server));

/** More than a main menu holds by default, which a solve would fold into generated menus. */
const SKETCH = {
  About: ["History", "Team"],
  Shop: ["Books", "Prints <b>& maps</b>"],
  News: [],
  Events: ["Talks"],
  Visit: ["Χάρτης 地図"],
  Learn: [],
  Support: [],
  Contact: [],
};

async function tabTo(page, target, key = "Tab") {
  await expect(async () => {
    await page.keyboard.press(key);
    await expect(target).toBeFocused({ timeout: 1 });
  }).toPass({ intervals: [0] });
}

async function download(page, act) {
  const [file] = await Promise.all([page.waitForEvent("download"), act()]);
  return file.path();
}

const outline = (page) =>
  page
    .getByRole("treeitem")
    .evaluateAll((cards) =>
      cards.map((one) => `${one.ariaLevel} ${one.querySelector("bdi").textContent}`),
    );

test("from nothing, a site map of 15 pages is drawn by keyboard alone and saved as a PDF", async ({
  page,
}) => {
  await page.goto(await callAction(page, "blankProjectAction", "Museum"));
  await expect(page.getByText("Draw your site")).toBeVisible();
  await expectAccessible(page);
  await tabTo(page, page.getByRole("tree"));
  await page.keyboard.press("Enter");
  for (const [title, beneath] of Object.entries(SKETCH)) {
    await page.keyboard.type(`${title}\n`);
    if (beneath.length === 0) continue;
    await page.keyboard.press("Tab");
    await page.keyboard.type(`${beneath.join("\n")}\n`);
    await page.keyboard.press("Shift+Tab");
  }
  await page.keyboard.type("Mistake\n");
  await expectAccessible(page);
  for (const key of ["Escape", "Delete"]) await page.keyboard.press(key);

  const drawn = [
    "1 Home",
    ...Object.entries(SKETCH).flatMap(([title, beneath]) => [
      `2 ${title}`,
      ...beneath.map((one) => `3 ${one}`),
    ]),
  ];
  expect(drawn).toHaveLength(15);
  await expect(page.getByText("All changes saved")).toBeVisible();
  await expect(page.getByText("Up to date")).toBeVisible();
  await page.reload();
  await tabTo(page, page.getByRole("tree"));
  await page.keyboard.press("0");
  await expect.poll(() => outline(page)).toEqual(drawn);

  await tabTo(page, button(page, "Present"), "Shift+Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("menuitem", { name: "Save a picture" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByLabel("Title")).toBeFocused();
  await expectAccessible(page);
  const pdf = await download(page, () => page.keyboard.press("Enter"));
  const text = execFileSync("pdftotext", [pdf, "-"], { encoding: "utf8" }).replaceAll("\n", " ");
  for (const words of [
    "Museum",
    `${new Date().getFullYear()}`,
    ...drawn.map((line) => line.slice(2)),
  ]) {
    if (words !== SKETCH.Visit[0]) expect(text).toContain(words);
  }
  // The one label that Helvetica cannot spell is a picture.
  expect(
    execFileSync("pdfimages", ["-list", pdf], { encoding: "utf8" }).match(/^ +1 +\d+ image/gm),
  ).toHaveLength(1);
});

test("in a sketch, a move on the map shows in the table and a dragged row on the map", async ({
  page,
}) => {
  await page.goto(await callAction(page, "blankProjectAction", "Sketch"));
  await button(page, "Add page").click();
  await page.keyboard.type("About\nShop\nTeam\n\n");
  for (const key of ["Space", "ArrowUp", "Space"]) await page.keyboard.press(key);
  await expect(page.getByText("Move Team, for all scenarios")).toBeVisible();
  await card(page, "About").click();
  await page.keyboard.type("hMore\n");
  await page.keyboard.press("Escape");
  await expect(page.getByText("Up to date")).toBeVisible();
  await expect
    .poll(() => outline(page))
    .toEqual(["1 Home", "2 About", "2 More", "2 Shop", "3 Team"]);

  await viewAs(page, "Table");
  const title = (name) => page.getByRole("treegrid").getByTitle(name, { exact: true });
  await expect(page.getByRole("row", { name: /^Team/ })).toHaveAttribute("aria-level", "3");
  await title("About").hover();
  await page.mouse.down();
  await title("More").hover();
  await title("Team").hover();
  await expect(page.getByText(/^About in Team.*for all scenarios$/)).toBeVisible();
  await expect(page.getByRole("row", { name: /^Team/ })).toHaveCSS("outline-width", "2px");
  await page.mouse.up();
  await expectAccessible(page);
  await viewAs(page, "Map");
  await expect(card(page, "About")).toHaveAttribute("aria-level", "4");
});

test("an entry that is held at an edge moves the view, on the map and in the table", async ({
  page,
}) => {
  const pages = Array.from({ length: 30 }, (_, at) => ({ path: `/p${at}`, title: `Page ${at}` }));
  await page.goto(
    await addProject(page, { pages, settings: { layout: "improve", maxChanges: 0 } }),
  );

  async function holdAtEdge(from, edge, comesIntoView) {
    await expect(comesIntoView).not.toBeInViewport();
    await from.hover();
    await page.mouse.down();
    const { x, y, width, height } = await page.locator("[data-view]").boundingBox();
    const point = { right: [x + width - 9, y + height / 2], bottom: [x + 200, y + height - 9] };
    await page.mouse.move(...point[edge], { steps: 3 });
    await expect(comesIntoView).toBeInViewport();
    await page.keyboard.press("Escape");
    await page.mouse.up();
  }
  await holdAtEdge(card(page, "Page 15"), "right", card(page, "Page 29"));
  await viewAs(page, "Table");
  const row = (title) => page.getByRole("treegrid").getByTitle(title, { exact: true });
  await holdAtEdge(row("Page 1"), "bottom", row("Page 29"));
});

test("pictures come as PNG, SVG and by section, and one that is too large is refused", async ({
  page,
}) => {
  const news = Array.from({ length: 3_000 }, (_, index) => ({
    path: `/news/${index}`,
    place: "list",
  }));
  const pages = ["/", "/news/", "/study/", "/study/fees"].map((path) => ({ path }));
  await page.goto(await addProject(page, { pages: [...pages, ...news] }));
  await expect(card(page, "Fees")).toBeVisible();
  await pick(page, "Present", "Save a picture");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toContainText(/3,005 cards.*Draw fewer levels/);
  await page.keyboard.press("Escape");

  async function save(Format, Of) {
    await pick(page, "Present", "Save a picture");
    for (const [name, value] of Object.entries({ Format, Of, Draw: "menus" }))
      await page.getByRole("combobox", { name, exact: true }).selectOption(value);
    return download(page, () => button(page, "Save").click());
  }
  expect(readFileSync(await save("png", "plan"), "latin1")).toMatch(/^.PNG/);
  expect(readFileSync(await save("svg", "both"), "utf8").match(/>Fees<\/text>/g)).toHaveLength(2);
  expect(execFileSync("pdfinfo", [await save("sections", "today")], { encoding: "utf8" })).toMatch(
    /Pages: +3/,
  );
});
