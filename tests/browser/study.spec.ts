import type { Page } from "@playwright/test";
import { MAGAZINE, rawResults } from "@/tests/support/magazine";
import { CAMPUS } from "@/tests/support/study";
import { signIn } from "./support/accounts";
import { addProject } from "./support/projects";
import { button, expect, expectAccessible } from "./support/test";
import { PHONE, test } from "./support/visitors";

const [CAR, COST] = ["Where can you leave a car?", "What does a degree cost?"];

/** Answers whichever task is on show. */
async function answer(phone: Page, ways: Record<string, string[]>) {
  const task = phone.getByRole("heading", { level: 1, name: /\?$/ });
  const text = await task.innerText();
  for (const label of ways[text]) await button(phone, label).tap();
  await button(phone, ways[text].length > 0 ? "I’d find it here" : "Skip this task").tap();
  await expect(phone.getByText(text)).toBeHidden();
}

test("people take part at once on phones, and what they did reaches an export", async ({
  page,
  visit,
}) => {
  await signIn(page);
  const project = await addProject(page, CAMPUS);

  const link = await test.step("the planner makes a study", async () => {
    await page.goto(`${project}/scenarios`);
    await expect(page.getByText(/proven/i).first()).toBeVisible();
    await page.goto(`${project}/test`);
    await expectAccessible(page);
    await button(page, "New study").click();
    await button(page, "Make the study").click();
    const tasks = page.getByRole("list", { name: "Tasks" }).getByRole("listitem");
    await expect(tasks.first()).toContainText("About › Parking");
    await button(page, "Open the study").click();
    await expect(page.getByText("Task 1 needs its wording.")).toBeVisible();
    while ((await tasks.count()) > 1) await button(page, "Remove task 2").click();

    await page.getByLabel("Task 1", { exact: true }).fill("Where is the parking?");
    await expect(page.getByText("“parking” is in the answer’s label")).toBeVisible();
    await button(page, "Add a task").click();
    await page.getByLabel("Task 2", { exact: true }).fill(COST);
    await button(page, "Add a right page to task 2").click();
    await page.getByLabel("Find a page").fill("fee");
    await button(page, "Study › Fees").click();
    await expectAccessible(page);
    await page.getByLabel("Task 1", { exact: true }).fill(CAR);

    await button(page, "Preview").click();
    await button(page, "Start").click();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("heading", { name: "Study" })).toBeFocused();
    await expectAccessible(page);
    await page.getByRole("link", { name: "Back to the study" }).click();
    await button(page, "Open the study").click();
    await page.getByRole("link", { name: "Results" }).click();
    return page.getByLabel("The study’s link").inputValue();
  });

  await test.step("six people take part, one through a reload and a lost connection", async () => {
    const lost = { [CAR]: ["Visit", "Campus map"], [COST]: ["Study", "Fees"] };
    const phones: Page[] = [];
    for (let count = 0; count < 6; count++) phones.push(await visit(link, PHONE));
    await expectAccessible(phones[0]);
    await Promise.all(
      phones.map(async (phone, at) => {
        const ways = at === 0 ? { ...lost, [COST]: [] } : lost;
        await button(phone, "Start").tap();
        await answer(phone, ways);
        if (at === 1) {
          await button(phone, "About").tap();
          await phone.reload();
          await expect(phone.getByText("Task 2 of 2")).toBeVisible();
          await expectAccessible(phone);
          await button(phone, "Home").tap();
          await phone.context().setOffline(true);
        }
        await answer(phone, ways);
        if (at === 1) {
          await expect(phone.getByText("Your answer is kept")).toBeVisible();
          await phone.context().setOffline(false);
        }
        await expect(phone.getByText("Your answers have been saved.")).toBeVisible();
      }),
    );
  });

  await test.step("the results match, and the advice becomes a link in the menus", async () => {
    await page.reload();
    const file = await (await page.request.get(`${new URL(page.url()).pathname}/attempts`)).text();
    const count = (part: string) => file.split(part).length - 1;
    expect([",success,", ",failure,", ",skip,", ",no,"].map(count)).toEqual([5, 6, 1, 1]);
    await expect(page.getByText("No clear difference so far.")).toBeVisible();
    const advice = page.getByRole("list", { name: "Advice" }).getByRole("listitem");
    await expect(advice).toHaveText(
      Array(2).fill(/3 of 3 people looked for Parking under Visit\./),
    );
    await page.getByText("Where people went").first().click();
    await button(advice.last(), "List it there").click();
    await expect(button(page, "Test the changes")).toBeVisible();
    await expectAccessible(page);

    const scenario = await advice.last().getByRole("link").getAttribute("href");
    const download = (format: string) => async () =>
      (await page.request.get(`${project}/export/${scenario?.split("/").at(-1)}/${format}`)).text();
    await expect.poll(download("tree-test")).toContain(",Visit\n,,Campus map\n,,Parking\n");
    await expect.poll(download("work-list")).toMatch(/Parking.*Visit/);

    await page.getByLabel("Count participant 1", { exact: true }).uncheck();
    await expect(page.getByText("2 people with Today")).toBeVisible();
    await button(page, "Test the changes").click();
    await button(page, "Make the study").click();
    await expect(page.getByLabel("Task 1", { exact: true })).toHaveValue(CAR);
  });

  await test.step("another tool's results are read against the project's menus", async () => {
    await page.goto(`${await addProject(page, MAGAZINE)}/test`);
    await button(page, "Read UXtweak results").click();
    async function read(...attempts) {
      const buffer = Buffer.from(rawResults(...attempts));
      await page
        .getByLabel("Raw results")
        .setInputFiles({ name: "raw.csv", mimeType: "text/csv", buffer });
      await button(page, "Read the results").click();
    }
    await read(["direct success", "Sport"]);
    await expect(page.getByRole("dialog")).toContainText("“Sport”");
    await expectAccessible(page);
    const wrong = ["direct failure", "Arts > Music > Concerts"];
    await read(["direct success", "Arts > Films > Cinemas"], wrong, wrong, wrong);
    await expect(
      page.getByText("3 of 4 people looked for Cinemas under Arts › Music."),
    ).toBeVisible();
  });
});
