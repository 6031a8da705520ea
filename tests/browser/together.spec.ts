import { COLLEGE } from "@/tests/support/steered-college";
import { beAdmin } from "./support/accounts";
import { addProject, callAction, goTo, openTab, publish } from "./support/projects";
import { button, expect, expectAccessible, test } from "./support/test";

test.beforeEach(({ page, server }) => beAdmin(page, server));

const NARROW = { width: 390, height: 800 };
const MARKUP = '<img src=x onerror="alert(1)"> =1+1';

test("a plan is published, an owner comments and objects, and the planner answers", async ({
  page,
  browser,
}) => {
  const project = await addProject(page, COLLEGE);
  const projectId = project.split("/")[2];
  const { owners } = JSON.parse(await callAction(page, "readPagesAction", projectId, {}));
  const [{ link }] = await callAction(page, "createOwnerLinksAction", projectId, [
    owners.find(({ name }) => name === "Admissions").id,
  ]);
  await page.goto(project);
  await publish(page);
  await expect(page.getByRole("heading", { name: "0 of 2 owners answered" })).toBeVisible();
  await page.getByRole("treeitem", { name: /^Fees/ }).click();
  await expect(button(page, "Comments on Fees")).toBeVisible();
  await expect(button(page, "Move to…")).toHaveCount(0);
  await openTab(page, "Advice");

  const owner = await (await browser.newContext({ viewport: NARROW })).newPage();
  await owner.goto(link);
  await expect(owner.getByText("Home › Study › Fees")).toBeVisible();
  await expect(owner.getByText("It stays at the top level of the site.")).toBeVisible();
  await button(owner, "Comments on Fees").click();
  await owner.getByLabel("New comment").fill(MARKUP);
  await button(owner, "Comment").click();
  await expect(owner.getByRole("list", { name: "Comments" })).toContainText(MARKUP);
  await expectAccessible(owner);
  await button(owner, "Close").click();
  await button(owner, "Object…").click();
  await button(owner, "Object").click();
  await expect(owner.getByText("Say what you object to.")).toBeVisible();
  await owner.getByLabel("What do you object to?").fill("Fees is too deep.");
  await button(owner, "Object").click();
  await expect(owner.getByRole("heading", { name: "You object to this plan" })).toBeVisible();
  await expectAccessible(owner);

  await expect(page.getByRole("list", { name: "Answers" })).toContainText(
    /Admissions Objects\s*Fees is too deep\./,
  );
  await expectAccessible(page);
  await goTo(page, "Launch");
  await expect(page.getByLabel("Scenario").locator(":checked")).toHaveText(/^Agreed plan/);

  await goTo(page, "Activity");
  await button(page, "Reply").click();
  await page.getByLabel("Your reply").fill("We will lift it.");
  await button(page, "Send").click();
  await button(page, "Resolve").click();
  await expect(page.getByRole("list", { name: "Comments" })).toContainText("Resolved");
  await expect(page.getByRole("list", { name: "History" })).toContainText(
    "Web team published Baseline",
  );
  await expectAccessible(page);
  await page.goto(`${project}/report`);
  await expect(page.getByText("Object: 1")).toBeVisible();
  await page.getByRole("heading", { name: "Comments" }).click();
  await expect(page.getByRole("list", { name: "Comments" })).toContainText(MARKUP);

  await button(owner, "Agree").click();
  await expect(owner.getByRole("heading", { name: "You agree to this plan" })).toBeVisible();
  await owner.getByRole("button", { name: /^Comments on Fees/ }).click();
  await expect(owner.getByRole("list", { name: "Comments" })).toContainText("We will lift it.");
  await owner.context().close();
});

test("the history shows who changed a page or a scenario, and restores it", async ({ page }) => {
  const project = await addProject(page, COLLEGE);
  const edits = JSON.stringify([
    { kind: "set", path: "/study/fees/", from: { limit: 1 }, to: { limit: 3 } },
  ]);
  await callAction(page, "editPagesAction", project.split("/")[2], { edits, since: 0 });
  await page.setViewportSize(NARROW);
  await page.goto(`${project}/activity`);
  await page.getByRole("link", { name: "/study/fees/" }).click();
  await expect(page.getByRole("heading", { name: "Activity on Fees" })).toBeVisible();
  const changes = page.getByRole("list", { name: "History" }).getByRole("listitem");
  await expect(changes).toHaveText([/Web team edited pages.*Limit: 1 → 3/]);
  await expect(page.getByText("No comments yet.")).toBeVisible();
  await button(page, "Go back to before it…").click();
  await button(page, "Restore").click();
  await expect(changes).toHaveText([/restored an earlier state.*Limit: 3 → 1/, /Limit: 1 → 3/]);

  await page.goto(project);
  await page.waitForURL(/scenarios\/./);
  const [, , projectId, , id] = new URL(page.url()).pathname.split("/");
  await callAction(page, "changeScenarioAction", projectId, { id, change: { homeWidth: 7 } });
  await page.goto(`${project}/activity`);
  await expect(changes.first()).toContainText(/changed the settings of Baseline.*5 entries → 7/);
  // The browser fetches the comments, so its buttons work once they have come.
  await expect(page.getByText("No comments yet.")).toBeVisible();
  await button(changes.first(), "Go back to before it…").click();
  await button(page, "Restore").click();
  await expect(changes.first()).toContainText(/earlier state of Baseline.*7 entries → 5/);
  await expect(page.getByRole("dialog")).toBeHidden();
  await expectAccessible(page);
});
