import { COLLEGE, menuOf, pathOf, startSite } from "@/tests/support/web-site";
import { signIn } from "./support/accounts";
import { goTo } from "./support/projects";
import { button, expect, expectAccessible, test } from "./support/test";

const CREDENTIALS = `Basic ${btoa("preview:open sesame")}`;

test("an address alone gives findings, remedies and advice, and the menus can be corrected", async ({
  page,
}) => {
  const site = await startSite({
    ...COLLEGE,
    menu: { ...COLLEGE.menu, ...menuOf("Shop", "Other") },
  });
  site.intercept = ({ url, headers }, response) =>
    headers.authorization === CREDENTIALS
      ? url === pathOf("Shop") && response.writeHead(404).end()
      : response.writeHead(401, { "www-authenticate": "Basic" }).end();
  const givePassword = async (summary: string) => {
    await page.getByText(summary).click();
    await page.getByLabel("The site’s user name").fill("preview");
    await page.getByLabel("The site’s password").fill("open sesame");
  };
  const findings = page.getByRole("list", { name: "Findings" }).getByRole("listitem");
  const vague = findings.filter({ hasText: "“Other”" });

  await signIn(page);
  await page.goto("/projects/new");
  await page.getByLabel("Website address").fill(site.url);
  await givePassword("It is behind a password");
  await button(page, "Read the site").click();
  await expect(page.getByRole("region", { name: "Main menu" })).toContainText("Student life");
  await expect(findings.first()).toContainText(
    /“Shop” in the main menu leads to a page.*That .*\./,
  );
  await button(findings.first(), "Put it in the plan").click();
  await expect(findings.first().getByRole("link", { name: "In Baseline" })).toBeVisible();
  await button(vague, "Dismiss").click();
  await expect(vague).toBeHidden();

  await button(page, "Pick a page").click();
  await page.getByLabel("Find a page by name or address").fill("parking");
  await page.getByRole("button", { name: "/parking/" }).click();
  await page.getByLabel("How much Parking matters").selectOption("useful");
  await expect(page.getByText(/within its limit today stays where it is/)).toBeVisible();
  await page.getByLabel("How much Parking matters").selectOption("essential");
  await expect(page.getByText(/Add “Parking” to the main menu: meets/)).toBeVisible();
  await expect(page.getByRole("row", { name: "Parking" }).getByRole("cell")).toHaveText([
    "3",
    "1, met",
  ]);
  await expectAccessible(page);

  site.intercept = ({ url }, response) => url === pathOf("Shop") && response.writeHead(404).end();
  await page.getByText("Wrong menus?").click();
  await page.getByLabel("The list that starts with Contact").selectOption("utility");
  await expectAccessible(page);
  await button(page, "Crawl with these choices").click();
  await button(page, "Make it Today").click();
  await expect(page.getByRole("region", { name: "Utility strip" })).toContainText("Privacy");
  await expect(button(page, "1 dismissed")).toBeVisible();
  await expect(vague).toBeHidden();

  await goTo(page, "Launch");
  await expect(page.getByRole("list", { name: "Work list" })).toContainText(/“Shop”/);
  await site.close();
});
