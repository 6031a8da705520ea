import type { Page } from "@playwright/test";
import { signIn } from "./support/accounts";
import { addProject, goTo, publish } from "./support/projects";
import { button, closeDialogWith, expect, expectAccessible } from "./support/test";
import { PHONE, test } from "./support/visitors";

/** The main menu has room for one promotion, and two owners will want it. */
const PLAN = {
  site: "https://www.example.edu",
  settings: { homeWidth: 3, menuWidth: 8, promotions: [1] },
  pages: [
    { path: "/" },
    { path: "/study/", title: "Study" },
    { path: "/study/apply/", title: "Apply" },
    { path: "/study/fees/", title: "Fees" },
    // The library's folder has no page of its own.
    { path: "/library/hours/", title: "Opening hours" },
    ...Array.from({ length: 30 }, (_, at) => ({ path: `/library/guides/guide-${at + 1}/` })),
  ],
};

const entry = (page: Page, name: string) => page.getByRole("group", { name, exact: true });
const ownersRow = (page: Page, name: string) => page.getByRole("row", { name });

async function pickFromMenu(page: Page, owner: string, item: string) {
  await button(page, `Actions for ${owner}`).click();
  await page.getByRole("menuitem", { name: item }).click();
}

async function stateNeed(page: Page, title: string, limit: string, penalty: string) {
  await entry(page, title).getByLabel("Limit").selectOption(limit);
  await entry(page, title).getByLabel("Penalty").fill(penalty);
}

test("a planner and two owners go through a whole round", async ({ page, visit }) => {
  await test.step("the planner adds owners, assigns sections and sets a budget", async () => {
    await signIn(page);
    await page.goto(`${await addProject(page, PLAN)}/owners`);
    await expect(page.getByText("No owners yet")).toBeVisible();
    await expectAccessible(page);

    for (const [owner, section] of [
      ["Admissions", "Study"],
      ["Librarians", "Library"],
    ]) {
      await button(page, "Add owner").click();
      await page.getByLabel("Name").fill(owner);
      await closeDialogWith(page, "Add owner");
      await ownersRow(page, owner).getByRole("button", { name: "Assign sections" }).click();
      await page.getByRole("checkbox", { name: section }).check();
      if (owner === "Librarians") await expectAccessible(page);
      await closeDialogWith(page, "Save");
    }
    await button(page, "Set budgets").click();
    await page.getByLabel("Points", { exact: true }).fill("100");
    await closeDialogWith(page, "Save");
    await expect(ownersRow(page, "Librarians").getByRole("cell")).toContainText(["31", "0 of 100"]);
  });

  const [admissions, library] = await test.step("each owner gets a link", async () => {
    await button(page, "Create 2 links").click();
    await button(page, "Create links").click();
    const links = [
      await page.getByLabel("Link for Admissions").inputValue(),
      await page.getByLabel("Link for Librarians").inputValue(),
    ];
    await expectAccessible(page);
    await closeDialogWith(page, "Done");
    return [await visit(links[0], PHONE), await visit(links[1], PHONE)];
  });

  await test.step("Admissions sees only its pages, and is held to its budget", async () => {
    await expect(admissions.getByRole("heading", { level: 2 })).toHaveText([
      "Study",
      "Apply",
      "Fees",
    ]);
    await stateNeed(admissions, "Apply", "1 click", "70");
    await entry(admissions, "Apply").getByLabel("Reason").fill("Most visitors come to apply.");
    await expect(admissions.getByText("30 of 100 points left")).toBeVisible();

    await stateNeed(admissions, "Fees", "2 clicks", "40");
    await expect(entry(admissions, "Fees")).toContainText("10 points over your budget");
    await expect(entry(admissions, "Fees").getByLabel("Penalty")).toHaveValue("40");
    await expectAccessible(admissions);
    await button(admissions, "Submit").click();
    await expect(admissions.getByText("Some changes are not saved")).toBeVisible();

    await entry(admissions, "Apply").getByLabel("Penalty").fill("60");
    await expect(admissions.getByText("0 of 100 points left", { exact: true })).toBeVisible();
    await button(admissions, "Submit").click();
    await expect(admissions.getByText("Submitted")).toBeVisible();
    await admissions.reload();
    await expect(entry(admissions, "Apply").getByLabel("Reason")).toHaveValue(/come to apply/);
  });

  await test.step("the library pages, searches, and loses nothing while offline", async () => {
    await library.context().setOffline(true);
    await stateNeed(library, "Opening hours", "1 click", "45");
    await expect(library.getByText("1 page not saved")).toBeVisible();
    await library.context().setOffline(false);
    await expect(library.getByText("55 of 100 points left")).toBeVisible();

    await button(library, "Next pages").click();
    await expect(library.getByText("26–31 of 31")).toBeVisible();
    await library.getByLabel("Search your pages").fill("opening");
    await expect(library.getByRole("heading", { level: 2 })).toHaveText(["Opening hours"]);
  });

  await test.step("two people on one link do not overwrite each other unawares", async () => {
    const colleague = await visit(library.url());
    await entry(colleague, "Opening hours").getByLabel("Penalty").fill("30");
    await expect(colleague.getByText("All changes saved")).toBeVisible();

    await entry(library, "Opening hours").getByLabel("Penalty").fill("50");
    await expect(entry(library, "Opening hours")).toContainText("Within 1 click, penalty 30");
    await expectAccessible(library);
    await button(library, "Keep mine").click();
    await expect(library.getByText("50 of 100 points left")).toBeVisible();
  });

  await test.step("the planner sees who has submitted, and closes the round", async () => {
    await page.reload();
    await expect(ownersRow(page, "Admissions")).toContainText("Submitted");
    await expect(ownersRow(page, "Librarians")).toContainText("Waiting");
    await button(library, "Submit").click();
    await expect(library.getByText("Submitted")).toBeVisible();
    await page.reload();
    await expect(page.getByText("2 of 2 owners submitted")).toBeVisible();
    await button(page, "Close round").click();
    await expect(button(page, "Reopen round")).toBeVisible();
    await expectAccessible(page);

    await entry(admissions, "Fees").getByLabel("Penalty").fill("39");
    await expect(entry(admissions, "Fees")).toContainText("The round has closed");
    await button(admissions, "Undo").click();
    await admissions.reload();
    await expect(entry(admissions, "Fees")).toContainText("Within 2 clicks, penalty 40");
    await expectAccessible(admissions);
  });

  await test.step("the planner solves and publishes, and owners see what they got, and why", async () => {
    await goTo(page, "Plan");
    await button(page, "Solve again").click();
    await expect(page.getByRole("heading", { name: /2 of 3 limits met/ })).toBeVisible();
    await publish(page);

    await admissions.reload();
    await expect(admissions.getByText("2 of your 2 limits met")).toBeVisible();
    await library.reload();
    await expect(library.getByText("0 of your 1 limit met")).toBeVisible();
    await button(library, "Why missed?").click();
    await expect(
      library.getByText("It wins with a penalty above 60; it has 50 now."),
    ).toBeVisible();
    await expect(library.getByRole("main")).not.toContainText(/Apply|Admissions/);
    await expectAccessible(library);
  });

  await test.step("a revoked link stops working", async () => {
    await goTo(page, "Owners");
    await pickFromMenu(page, "Librarians", "Revoke link");
    await closeDialogWith(page, "Revoke link");
    await library.reload();
    await expect(library.getByRole("heading")).toHaveText("This link no longer works");
    await expectAccessible(library);
  });
});
