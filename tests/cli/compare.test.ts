import { expect, it } from "vitest";
import { useCommandLine } from "@/tests/support/command-line";

const cli = useCommandLine();

const writePlan = (name, apply, give) =>
  cli.write(name, {
    settings: { promotions: [1] },
    pages: [
      { path: "/study", owner: "Admissions" },
      { path: "/study/apply", limit: 1, penalty: apply },
      { path: "/alumni", owner: "Alumni" },
      { path: "/alumni/give", limit: 1, penalty: give },
    ],
  });
const files = [writePlan("a.json", 10, 4), writePlan("b.json", 1, 400)];

it("prints plans side by side, scored by the first", () => {
  const { status, stdout } = cli.run("compare", ...files);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Penalty +4 +\(\+6\) 10$/m);
  expect(stdout).toMatch(/^Alumni +4 +\(−4\) 0$/m);
  expect(stdout).toMatch(/^\/study\/apply +1 +missed: 2$/m);
  expect(stdout).toContain("+   Give (from Alumni)");
});

it("scores by the file that --against names, as JSON", () => {
  const { stdout } = cli.run("compare", ...files, "--against", "./b.json", "--json");
  const { reference, scenarios } = JSON.parse(stdout);
  expect([reference, ...scenarios.map(({ standing }) => standing.penalty)]).toEqual([1, 400, 1]);
});

it.each([
  [["a.json"], "missing required argument"],
  [["a.json", "b.json", "--against", "c.json"], "--against names one of the files: a.json, b.json"],
])("refuses %j", (args, message) => {
  const { status, stderr } = cli.run("compare", ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
