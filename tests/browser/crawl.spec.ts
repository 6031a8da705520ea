import { COLLEGE, menuOf, pathOf, startSite } from "@/tests/support/web-site";
import { beAdmin } from "./support/accounts";
import { addProject, callAction, card, goTo } from "./support/projects";
import { button, closeDialogWith, expect, expectAccessible, test as base } from "./support/test";

const test = base.extend<{ site: Awaited<ReturnType<typeof startSite>> }>({
  site: async ({ page, server }, provide) => {
    const site = await startSite(COLLEGE);
    await beAdmin(page, server);
    await page.goto("/");
    await provide(site);
    await site.close();
  },
});

const WANTED = [
  ...["Apply", "Open days", "Tuition fees", "Scholarships", "Halls", "Careers", "Wellbeing"],
  ...["Opening hours", "Campus map", "Term dates", "Jobs", "Taught courses", "Climate"],
];
const ANALYTICS = [
  "Page path and screen class,Views",
  ...WANTED.map((label, index) => `${pathOf(label)},${9_000 - 500 * index}`),
].join("\n");

const heading = (page, name) => page.getByRole("heading", { name });

/** A toast that fades out during the check would be taken for faint text. */
async function expectAccessibleAtRest(page) {
  await expect(page.locator("[data-sonner-toast]")).toHaveCount(0);
  await expectAccessible(page);
}

async function readSite(page, address) {
  await page.goto("/projects/new");
  await page.getByLabel("Website address").fill(address);
  await button(page, "Read the site").click();
}

async function openPlan(page) {
  await expect(heading(page, "Today’s menus")).toBeVisible();
  await page.goto(page.url().replace(/site$/, "scenarios"));
  await page.waitForURL(/scenarios\/./);
}

test("an address leads to today's menus, and with analytics to the ten best changes", async ({
  page,
  site,
}) => {
  await readSite(page, site.url);
  await openPlan(page);
  await expect(heading(page, "No change is advised yet.")).toBeVisible();
  await expect(card(page, "Student life").first()).toBeVisible();
  await expectAccessibleAtRest(page);

  await page.getByRole("link", { name: "Add analytics" }).click();
  const file = { name: "analytics.csv", mimeType: "text/csv", buffer: Buffer.from(ANALYTICS) };
  await page.getByLabel("Choose files").setInputFiles(file);
  await page.locator("[type=submit]").click();
  await expect(heading(page, /^10 changes save [\d,]+ clicks/)).toBeVisible();
  await expectAccessibleAtRest(page);
});

test("a whole round: plan, publish, carry out half, check, and crawl again", async ({
  page,
  site,
}) => {
  await readSite(page, site.url);
  await openPlan(page);
  const [, , projectId, , scenarioId] = new URL(page.url()).pathname.split("/");
  const set = (label, to) => ({ kind: "set", path: pathOf(label), from: {}, to });
  const edits = [
    set("Apply", { limit: 1, penalty: 9 }),
    set("Halls", { limit: 1, penalty: 5 }),
    set("Jobs", { label: "Work for us" }),
  ];
  await callAction(page, "editPagesAction", projectId, { edits: JSON.stringify(edits), since: 0 });
  const decisions = [{ kind: "move", path: "/parking/", place: "footer" }];
  await callAction(page, "decideAction", projectId, { scenarioId, decisions });
  await page.reload();
  await expect(heading(page, /^2 changes cut the penalty from 14 to 0/)).toBeVisible();
  await button(page, "Publish").click();
  await closeDialogWith(page, "Publish");

  await goTo(page, "Launch");
  const steps = page.getByRole("list", { name: "Work list" }).getByRole("listitem");
  await expect(steps).toHaveText([
    /^Add a shortcut to “Apply” .* in the main menu, after “News”/,
    /^Add a shortcut to “Halls” .* in the main menu, after “Apply”/,
    /^Move “Parking” from the “About › Visit” menu to the footer/,
    /^Rename “Jobs” in the “About › Governance” menu to “Work for us”/,
  ]);
  await page.getByLabel("Who does this: Rename").fill("Estates");
  await page.keyboard.press("Enter");
  await steps.nth(1).getByRole("checkbox").check();
  await expect(page.getByText("1 of 4 steps done")).toBeVisible();

  site.menu = { ...site.menu, ...menuOf("Apply") };
  site.menu.About.Visit = menuOf("Campus map");
  site.footer = { ...site.footer, ...menuOf("Parking") };
  site.menu.Research.Institutes = menuOf("Health", "Climate");
  site.menu["Student life"].Support = menuOf("Wellbeing");
  await button(page, "Check the live site").click();
  await expect(heading(page, /^1 of 2 limits met on the live site/)).toBeVisible();
  const found = [
    /Found on the live site/,
    /Not found by the last check/,
    /Found on the live site/,
    /“Work for us”.$/,
  ];
  await expect(steps).toHaveText(found);
  await expect(heading(page, "2 changes to the site that the plan did not ask for.")).toBeVisible();
  await expect(page.getByText("Put the “Research › Institutes” menu in this order")).toBeVisible();
  await expect(page.getByText("Retired the page “Careers”")).toBeVisible();
  await expectAccessible(page);

  await goTo(page, "Today");
  await button(page, "Crawl again").click();
  await expect(heading(page, "The site has 4 changes")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Make it Today").click();
  await expect(
    page.getByRole("list", { name: "Readings" }).getByText("4 changes").first(),
  ).toBeVisible();
  await expectAccessibleAtRest(page);

  await goTo(page, "Launch");
  await expect(steps).toHaveText(found);
  await expect(page.getByLabel("Who does this: Rename")).toHaveValue("Estates");
  await expect(heading(page, "2 more steps would make the site match the plan.")).toBeVisible();
  await page.getByLabel("Scenario").selectOption("Baseline");
  await expect(steps).toHaveText([/^Add a shortcut to “Halls”/, /^Rename “Jobs”/]);
  await expect(page.getByText(/^1 change cuts the penalty from 5 to 0/)).toBeVisible();
});

test("a crawl shows its progress, can be stopped, and reports labels as text", async ({
  page,
  site,
}) => {
  const label = "<img src=x onerror=alert(1)> & co";
  site.menu = { ...menuOf(label), ...site.menu };
  site.intercept = ({ url }) => url === "/graduation-week/";
  await readSite(page, site.url);
  await expect(page.getByText(/\d+ pages read/)).toBeVisible();
  await expectAccessible(page);
  await button(page, "Stop and use these pages").click();
  await expect(page.getByText("The crawl was stopped")).toBeVisible();
  await page.getByText("Wrong menus?").click();
  await expect(page.getByRole("rowheader", { name: label })).toBeVisible();

  site.intercept = () => false;
  await button(page, "Crawl again").click();
  await button(page, "Make it Today").click();
  await expect(page.getByText("The crawl was stopped")).toBeHidden();
  await page.getByLabel("Show").selectOption("Link in a page");
  await expect(page.getByRole("row", { name: "Graduation week" })).toContainText("on /news/");
});

test("a refusal names its cause and the remedy", async ({ page, site }) => {
  await page.goto(`${await addProject(page, { pages: [{ path: "/" }] })}/site`);
  await page.getByLabel("Website address").fill(`localhost:${site.port}`);
  await button(page, "Crawl the site").click();
  await button(page, "Dismiss").click();
  await expect(page.getByText("could not be read")).toBeHidden();

  await readSite(page, `localhost:${site.port}`);
  await expect(
    page.getByText(`adding localhost:${site.port} to CLICKPLAN_CRAWL_HOSTS`),
  ).toBeVisible();
  await expectAccessible(page);
  expect(site.requests).toEqual([]);
});

test("a menu that scripts draw is read with the offer to run them", async ({ page, site }) => {
  const links = ["Study", "Research", "About"].map(
    (label) => `<li><a href="${pathOf(label)}">${label}</a></li>`,
  );
  const script = `document.querySelector("nav").innerHTML = ${JSON.stringify(`<ul>${links.join("")}</ul>`)}`;
  site.intercept = ({ url }, response) =>
    url.endsWith("/") &&
    response
      .writeHead(200, { "content-type": "text/html" })
      .end(`<!doctype html><nav></nav><main><h1>${url}</h1></main><script>${script}</script>`);
  await readSite(page, site.url);
  await expect(page.getByText("there are none to review")).toBeVisible();
  await button(page, "Crawl again with scripts").click();
  await button(page, "Make it Today").click();
  await expect(page.getByRole("region", { name: "Main menu" })).toContainText("Research");
});
