import { expect, test } from "vitest";
import { useCommandLine } from "@/tests/support/command-line";

const cli = useCommandLine();
const planFile = (required) =>
  cli.write("plan.json", {
    settings: { homeWidth: 2 },
    pages: [
      { path: "/apply", limit: 1, penalty: 50, required },
      { path: "/fees", limit: 1, penalty: 20, required },
      { path: "/news" },
    ],
  });

test("it says what meeting a page's limit would cost, in words or as JSON", () => {
  const file = planFile(false);
  expect(cli.run("explain", file, "--page", "/fees").stdout).toContain("total penalty by 30.");
  const { status, stdout } = cli.run("explain", file, "--page", "/fees", "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ extraPenalty: 30, displaced: ["/apply"] });
});

test("flags override the plan", () => {
  const { stdout } = cli.run("explain", planFile(false), "--page", "/fees", "--home-width", "3");
  expect(stdout).toBe("“Fees” is 1 click from the home page, within its limit of 1.\n");
});

test("without a page it names the required limits that conflict, and exits with 1", () => {
  const { status, stdout } = cli.run("explain", planFile(true), "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).paths).toEqual(["/apply", "/fees"]);
});

test("a page that is not in the plan is bad input", () => {
  const { status, stdout, stderr } = cli.run("explain", planFile(false), "--page", "/jobs");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("The plan has no page /jobs.");
});
