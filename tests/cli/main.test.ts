import { expect, test } from "vitest";
import { version } from "@/package.json";
import { useCommandLine } from "../support/command-line";

const cli = useCommandLine();
cli.write("plan.json", { pages: [{ path: "/" }] });

test("--help and --version succeed on standard output", () => {
  expect(cli.run("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("solve") });
  expect(cli.run("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  [[], "Usage: clickplan"],
  [["slove"], "Did you mean solve?"],
  [["solve"], "missing required argument"],
  [["solve", "plan.json", "--wide"], "unknown option"],
  [["solve", "plan.json", "--menu-width", "1"], "A menu's width is a whole number from 2"],
  [["solve", "plan.json", "--home-width", "0x10"], "A menu's width is a whole number from 2"],
  [["solve", "plan.json", "--promotions", "1,2"], "Promotions never increase"],
  [["solve", "plan.json", "--promotions", "3,,1"], "A number of promotions is a whole number"],
  [["solve", "plan.json", "--layout", "flat"], 'The layout is "sections", "free" or "improve"'],
  [["solve", "plan.json", "--time-limit", "0"], "A time limit is a number of seconds"],
  [["solve", "plan.json", "--site", "ftp://example.org"], "is not a site's address"],
])("%j is a usage error that says why", (args, message) => {
  const { status, stdout, stderr } = cli.run(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});
