import { truncateSync, writeFileSync } from "node:fs";
import { beAdmin } from "./support/accounts";
import { card, viewAs } from "./support/projects";
import { button, closeDialogWith, expect, expectAccessible, test } from "./support/test";

const SITE = "https://www.example.org";

const fileOf = (name, text, encoding = "utf8") => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(text, encoding),
});
const sitemapOf = (...paths) =>
  fileOf(
    "sitemap.xml",
    `<urlset>${paths.map((path) => `<url><loc>${SITE}${path}</loc></url>`).join("")}</urlset>`,
  );
const add = (page, ...files) => page.getByLabel("Choose files").setInputFiles(files);
const pageRow = (page, name) =>
  page.getByRole("treegrid", { name: "Pages" }).getByRole("row", { name });

async function paste(page, text) {
  await page.getByRole("tab", { name: "Paste" }).click();
  await page.getByLabel("URLs, an outline or spreadsheet rows").fill(text);
}

/** Creates the project, which opens at its menus, and goes on to its pages. */
async function create(page) {
  await button(page, "Create project").click();
  await expect(page.getByRole("tree")).toBeVisible();
  await viewAs(page, "Table");
  return page.url().replace(/\/scenarios.*/, "");
}

test.beforeEach(async ({ page, server }) => {
  await beAdmin(page, server);
  await page.goto("/projects/new");
});

test("a dropped sitemap is previewed with its skipped rows, and becomes a project", async ({
  page,
}) => {
  await expectAccessible(page);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "sitemap.xml"));
      return transfer;
    },
    sitemapOf("/", "/study/", "/study/index.html", "/news/").buffer.toString(),
  );
  await page.getByText("Drop files here").dispatchEvent("drop", { dataTransfer });

  await expect(page.getByText("XML sitemap · 3 pages")).toBeVisible();
  await page.getByText("1 row skipped").click();
  await expect(page.getByRole("cell", { name: /The same page as/ })).toBeVisible();
  await expect(page.getByLabel("Project name")).toHaveValue("example.org");
  await expectAccessible(page);
  await create(page);
  await expect(pageRow(page, /Study/)).toBeVisible();
});

test("pasted rows have their columns changed, and the site's address is asked for", async ({
  page,
}) => {
  await paste(page, "Page\tTitle\tWish\n/\tHome\t\n/apply/\tApply\t2");
  await page.getByLabel("Wish").selectOption("Limit");
  await expect(
    page.getByRole("table", { name: "Pages" }).getByRole("cell", { name: "2" }),
  ).toBeVisible();

  await page.getByLabel("Project name").fill("Spring review");
  await button(page, "Create project").click();
  await expect(page.getByLabel("Site address")).toHaveAccessibleDescription(/Enter the address/);
  await expect(page.getByLabel("Project name")).toHaveValue("Spring review");
  await expectAccessible(page);

  await page.getByLabel("Site address").fill("example.org");
  await create(page);
  await expect(pageRow(page, /Apply/).locator("[data-column=limit]")).toHaveText("2");
});

test("an outline needs no address", async ({ page }) => {
  await paste(page, "Study\n  Apply\nNews");
  await expect(page.getByText("Outline · 3 pages")).toBeVisible();
  await create(page);
  await expect(pageRow(page, /News/)).toBeVisible();
});

test("each file's problem is shown at that file, with the means to mend it", async ({
  page,
}, info) => {
  const huge = info.outputPath("huge.xml");
  writeFileSync(huge, "");
  truncateSync(huge, 61 * 1024 * 1024);
  await add(page, huge);
  await expect(page.getByRole("region", { name: "huge.xml" })).toContainText("at most 60 MiB");
  await add(
    page,
    fileOf("titles.csv", `URL,Title\n${SITE}/a,\xca\xee\xed\xf2\xe0\xea\xf2\xfb`, "latin1"),
  );
  await expect(page.getByRole("region", { name: "titles.csv" })).toContainText("It is not UTF-8");
  await expect(button(page, "Create project")).toBeDisabled();
  await expectAccessible(page);

  await page.getByLabel("Encoding").selectOption("Cyrillic");
  await button(page, "Remove huge.xml").click();
  await expect(page.getByRole("table", { name: "Pages" })).toContainText("Контакты");
});

test("a merge shows its changes, and replaces no value unasked or unseen", async ({
  page,
  context,
}) => {
  await paste(page, `URL,Limit\n${SITE}/,\n${SITE}/apply/,1\n${SITE}/fees/,\n${SITE}/old/,`);
  const project = await create(page);
  await page.goto(`${project}/import`);
  await expectAccessible(page);
  await add(
    page,
    sitemapOf("/", "/apply/", "/fees/", "/jobs/"),
    fileOf("limits.csv", "URL,Limit\n/apply/,3\n/fees/,2"),
  );

  const changes = page.getByRole("list", { name: "Changes" }).getByRole("listitem");
  await expect(changes).toHaveText([
    /Old.*Gone/,
    /Apply.*1 → 3/,
    /Fees.*Limit: 2/,
    /Jobs.*New page/,
  ]);
  await button(page, "Import").click();
  await expect(page.getByText("Choose which to keep")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Use what the import says").check();
  await expect(page.getByRole("heading", { name: "Ready to import" })).toBeVisible();

  const other = await context.newPage();
  await other.goto(`${project}/pages`);
  await pageRow(other, /Fees/).locator("[data-column=limit]").click();
  await other.keyboard.type("5\n");
  await expect(other.getByText("All changes saved")).toBeVisible();

  await button(page, "Import").click();
  await expect(page.getByText("so nothing was imported")).toBeVisible();
  await page.getByLabel("Keep what the project has").check();
  await expect(changes).toHaveCount(2);
  await button(page, "Import").click();
  await expect(card(page, "Jobs")).toBeVisible();
  await viewAs(page, "Table");
  await expect(pageRow(page, /Jobs/)).toBeVisible();
  await expect(pageRow(page, /Fees/).locator("[data-column=limit]")).toHaveText("5");
});

test("a project starts from nothing, and opens again from its project file", async ({ page }) => {
  await page.getByRole("button", { name: /Start from nothing/ }).click();
  await page.getByLabel("Name", { exact: true }).fill("Library");
  await button(page, "Create project").click();
  await page.waitForURL(/scenarios\/./);
  const saved = await page.request.get(page.url().replace(/scenarios.*/, "project-file"));

  await page.goto("/projects/new");
  const open = async (file) => {
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: /Open a project file/ }).click();
    await (await chooser).setFiles(file);
  };
  await open(sitemapOf("/"));
  await expect(page.getByText("sitemap.xml: It is not a project file")).toBeVisible();
  await open(fileOf("library.clickplan", await saved.body()));
  await page.waitForURL(/scenarios\/./);
  await expect(page.getByRole("banner")).toContainText("Library");
});

test("the example opens at its menus", async ({ page }) => {
  await page.getByRole("button", { name: /Open the example/ }).click();
  await expect(page.getByRole("tree")).toBeVisible();
  await expect(page.getByRole("banner")).toContainText("Example University");
});

test("a merge removes a limit that it leaves empty only when asked", async ({ page }) => {
  await paste(page, `URL,Limit\n${SITE}/,\n${SITE}/apply/,1\n${SITE}/fees/,`);
  await page.goto(`${await create(page)}/import`);
  await add(page, fileOf("limits.csv", "URL,Limit\n/apply/,\n/fees/,2"));
  const changes = page.getByRole("list", { name: "Changes" }).getByRole("listitem");
  await expect(changes).toHaveText([/Fees/]);
  await page.getByLabel("Remove 1 limit that the import leaves empty").check();
  await expect(changes).toHaveText([/Apply.*Limit/, /Fees/]);
  await expectAccessible(page);
});

test("a merge names the owners whom it puts over their budgets", async ({ page }) => {
  await paste(page, `URL,Owner\n${SITE}/,\n${SITE}/apply/,Admissions\n${SITE}/fees/,Finance`);
  const project = await create(page);
  await page.goto(`${project}/owners`);
  await button(page, "Set budgets").click();
  await page.getByLabel("Points", { exact: true }).fill("10");
  await closeDialogWith(page, "Save");

  await page.goto(`${project}/import`);
  await add(page, fileOf("limits.csv", "URL,Limit,Penalty\n/apply/,1,25\n/fees/,2,11"));
  await expect(page.getByText("This puts owners over their budgets.")).toBeVisible();
  await expect(page.getByText("Admissions: 25 points of 10")).toBeVisible();
  await expect(page.getByText("Finance: 11 points of 10")).toBeVisible();
  await expectAccessible(page);
});
