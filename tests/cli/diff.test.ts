import { expect, it } from "vitest";
import { useCommandLine } from "@/tests/support/command-line";

const cli = useCommandLine();

it("lists the steps from one outline to another", () => {
  const before = cli.write("before.txt", "Study\n\tApply\n\tFees\nNews\n");
  const after = cli.write("after.txt", "Study\n\tFees\nNews\nApply\n");
  expect(cli.run("diff", before, after)).toMatchObject({
    status: 0,
    stdout: "1. Move “Apply” from the “Study” menu to the main menu, after “News”.\n",
  });
});

it("gives a plan's own work list as JSON, by what a released plan file says of today", () => {
  const plan = cli.write("plan.json", {
    settings: { layout: "improve" },
    menuChoices: { menus: [{ section: "/study/", order: ["/study/fees", "/study/apply"] }] },
    pages: [
      { path: "/study/apply", limit: 1 },
      { path: "/study/fees" },
      { path: "/jobs", formerParent: "/study/" },
    ],
  });
  const { steps } = JSON.parse(cli.run("diff", plan, plan, "--json").stdout);
  expect(steps.map(({ kind, paths }) => [kind, paths[0]])).toEqual([
    ["move", "/jobs"],
    ["add", "/study/apply"],
    ["reorder", "/study/fees"],
  ]);
});
