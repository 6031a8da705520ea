import { expect, test } from "vitest";
import { useCommandLine } from "@/tests/support/command-line";
import { MAGAZINE, rawResults } from "@/tests/support/magazine";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";

const { run, write } = useCommandLine();

test("it prints each task and the clear advice, and refuses results for another tree", () => {
  const wrong = ["direct failure", "Arts > Music > Concerts"];
  const tree = write("tree.csv", MAGAZINE);
  const { stdout } = run(
    "study",
    tree,
    write("raw.csv", rawResults(["direct success", "Arts > Films > Cinemas"], wrong, wrong, wrong)),
  );
  expect(stdout).toContain("25% success (3% to 71%), 100% direct, median 12 s");
  expect(stdout).toContain("3 of 4 people looked for Cinemas under Arts › Music.");
  expect(
    run("study", tree, write("other.csv", rawResults(["direct success", "Sport"]))),
  ).toMatchObject({ status: 2, stderr: expect.stringContaining("“Sport”") });
});

describeWithReferenceData("a published tree test", () => {
  test("gives its published counts, and its two worst menus", () => {
    const files = ["tree.csv", "results.csv"].map((name) => referencePath("studies", name));
    const { participants, tasks, advice } = JSON.parse(run("study", ...files, "--json").stdout);
    const total = (share) =>
      Math.round(tasks.reduce((sum, task) => sum + task.attempts * (task[share] ?? 1), 0));
    expect([participants, total("all"), total("success"), total("directness")]).toEqual([
      30,
      330,
      89 + 115,
      89 + 39,
    ]);
    expect(advice.reduce((sum, { failures }) => sum + failures, 0)).toBe(39 + 87);
    expect(advice.slice(0, 2)).toMatchObject([
      { task: 5, menu: ["Hobbies", "Food"], kind: "list" },
      { task: 10, menu: ["Science", "Health and Medicine"], kind: "list" },
    ]);
  });
});
