import { readFile } from "node:fs/promises";
import { signIn } from "./support/accounts";
import { openTab, viewAs } from "./support/projects";
import { expect, test } from "./support/test";

const ADDRESSES = [
  "/",
  "/study/index.html",
  "/study/apply/",
  "/study/fees?year=2027&amp;level=1",
  "/alumni/",
  "/alumni/give",
  "/caf%C3%A9",
].map((path) => `https://www.example.edu${path}`);

const SITEMAP = `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${[...ADDRESSES, ADDRESSES[2]].map((address) => `<url><loc>${address}</loc></url>`).join("\n")}
</urlset>`;

async function enter(page, title, values) {
  await viewAs(page, "Table");
  await page.getByLabel("Search pages").fill(title);
  for (const [column, text] of Object.entries(values)) {
    await page.getByRole("row", { name: title }).locator(`[data-column=${column}]`).click();
    await page.keyboard.type(`${text}\n`);
  }
  await expect(page.getByText("All changes saved")).toBeVisible();
  await viewAs(page, "Map");
}

test("a sitemap goes in, limits are set, and a solved sitemap comes out", async ({
  page,
  server,
}) => {
  await signIn(page);
  await page.goto("/projects/new");
  const file = { name: "sitemap.xml", mimeType: "text/xml", buffer: Buffer.from(SITEMAP) };
  await page.getByLabel("Choose files").setInputFiles(file);
  await page.getByRole("button", { name: "Create project" }).click();

  await expect(page.getByRole("heading", { name: "Here are your new menus." })).toBeVisible();

  await enter(page, "Apply", { limit: 1, penalty: 50 });
  await expect(page.getByRole("heading", { name: "1 of 1 limit met." })).toBeVisible();

  await enter(page, "Give", { limit: 1, penalty: 20 });
  await expect(page.getByRole("heading", { name: "2 of 2 limits met." })).toBeVisible();
  await openTab(page, "Settings");
  await page.getByText("Advanced").click();
  await page.locator("summary", { hasText: "Promotions" }).click();
  await page.getByRole("textbox", { name: "In the main menu", exact: true }).fill("1");
  await expect(page.getByRole("heading", { name: "1 of 2 limits met." })).toBeVisible();
  await expect(page.getByRole("button", { name: "Proven" })).toBeVisible();

  await server.restart();
  await page.reload();
  await expect(page.getByRole("heading", { name: "1 of 2 limits met." })).toBeVisible();

  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download sitemap.xml" }).click();
  const download = await downloading;
  const xml = await readFile(await download.path(), "utf8");
  const priorities = new Map(
    [...xml.matchAll(/<loc>(.*?)<\/loc>\s*<priority>(.*?)</g)].map(([, loc, n]) => [
      loc,
      Number(n),
    ]),
  );

  expect(download.suggestedFilename()).toBe("sitemap.xml");
  expect(xml.match(/<loc>/g)).toHaveLength(ADDRESSES.length);
  expect([...priorities.keys()].sort()).toEqual(ADDRESSES.toSorted());
  expect(priorities.get(ADDRESSES[2])).toBeGreaterThan(priorities.get(ADDRESSES[5]));
});
