import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { resultSchema } from "@/lib/plan/result";
import { canRun, describeIfInstalled } from "../export/support/programs";
import { largeSite } from "../export/support/sites";
import { useCommandLine } from "../support/command-line";

const cli = useCommandLine();

const school = cli.write("school.json", {
  settings: { homeWidth: 3, promotions: [1] },
  pages: [
    { path: "/" },
    { path: "/study/", owner: "Admissions" },
    { path: "/study/apply/", limit: 1, penalty: 50 },
    { path: "/study/fees/", limit: 1, penalty: 2.5 },
    { path: "/visit/" },
  ],
});

const conflicting = cli.write("conflicting.json", {
  settings: { homeWidth: 2 },
  pages: ["/a", "/b", "/c"].map((path) => ({ path, limit: 1, required: true })),
});

const large = cli.write("large.json", largeSite(5_000));

/** Runs the command as "$@" in a line of shell. */
const inShell = (line, ...args) =>
  spawnSync("sh", ["-c", line, "sh", process.execPath, cli.main, ...args], {
    cwd: cli.folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });

test("it prints the headline, then the tree, then the pages that miss", () => {
  const { status, stdout } = cli.run("solve", school);
  expect(status).toBe(0);
  expect(stdout)
    .toBe(`1 of 2 limits met. The total penalty, 2.5, is proven the least that these settings and any required limits allow.
Total penalty 2.5, with 1 promotion.
One more promotion in the main menu would meet the missed limit. Try --promotions 2.

Home  /
├─ Study  /study/
│  └─ Fees  /study/fees/  [misses its limit of 1]
├─ Apply  /study/apply/  [promoted]
└─ Visit  /visit/

1 limit missed:
  Fees  /study/fees/  (2 clicks, limit 1, penalty 2.5, Admissions)
`);
});

test("the tree has each place under its name, and the start of a long list", () => {
  const posts = Array.from({ length: 12 }, (_, day) => ({ path: `/news/${day}`, place: "list" }));
  const pages = [
    { path: "/privacy", place: "footer" },
    { path: "/news/" },
    ...posts,
    { path: "/login", place: "utility" },
    { path: "/cart", place: "none" },
  ];
  const { stdout } = cli.run("solve", cli.write("places.json", { pages }));
  expect(stdout).toContain(`├─ News  /news/
│  └─ (Listed on the page)
│     ├─ 0  /news/0
`);
  expect(stdout).toContain(`│     ├─ 9  /news/9
│     └─ and 2 more, which --json lists
├─ (Utility strip)
│  └─ Login  /login
├─ (Footer)
│  └─ Privacy  /privacy
└─ (Not in the navigation)
   └─ Cart  /cart
`);
});

test("--json prints the result and nothing else", () => {
  const result = resultSchema.parse(JSON.parse(cli.run("solve", school, "--json").stdout));
  expect(result).toMatchObject({ penalty: 2.5, optimal: true, missed: ["/study/fees/"] });
});

test.each([
  [["--home-width", "4", "--promotions", "2,1"], { penalty: 0, promotions: 2 }],
  [["--promotions", "0"], { penalty: 52.5, promotions: 0 }],
  [["--layout", "free"], { penalty: 0, promotions: 0 }],
  [["--default-limit", "1"], { limits: 4 }],
])("%j overrides the plan", (flags, expected) => {
  expect(JSON.parse(cli.run("solve", school, "--json", ...flags).stdout)).toMatchObject(expected);
});

test("conflicts come first, with their cause, and the exit code is 1", () => {
  const { status, stdout } = cli.run("solve", conflicting);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^2 required limits cannot be met.*\nThese 2 required limits cannot all/);

  const asJson = cli.run("solve", conflicting, "--json");
  expect(asJson.status).toBe(1);
  expect(JSON.parse(asJson.stdout).conflicts).toHaveLength(2);
  expect(asJson.stderr).toContain("widen the main menu from 2 to 3");
});

test("a search that is cut short says that its layout is not proven optimal", () => {
  const flags = ["--default-limit", "3", "--time-limit", "0.000001"];
  const { status, stdout } = cli.run("solve", large, ...flags);
  expect(status).toBe(0);
  expect(stdout).toContain("not proven optimal");
  expect(stdout).not.toContain("proven the least");

  const asJson = cli.run("solve", large, "--json", ...flags);
  expect(JSON.parse(asJson.stdout).optimal).toBe(false);
  expect(asJson.stderr).toContain("not proven optimal");
});

test("a plan's reordered entries show in the tree", () => {
  const menuChoices = { menus: [{ section: "/", order: ["/b", "/a"] }] };
  const plan = cli.write("chosen.json", { pages: [{ path: "/a" }, { path: "/b" }], menuChoices });
  expect(cli.run("solve", plan).stdout).toContain("├─ B  /b\n└─ A  /a");
});

test("control characters in a plan never reach the terminal", () => {
  const title = "Red\u001b[31m\u009b\u0007\r\nforged\u202e";
  const page = { title, owner: title, limit: 1, required: true };
  const pages = ["/a\u001b", "/b", "/c"].map((path) => ({ path, ...page }));
  const plan = cli.write("control.json", { settings: { homeWidth: 2 }, pages });

  const [text, json] = [cli.run("solve", plan), cli.run("solve", plan, "--json")];
  for (const output of [text.stdout, text.stderr, json.stdout, json.stderr]) {
    expect(output).not.toMatch(/(?!\n)\p{Cc}|\u202e|^forged/mu);
  }
  expect(json.stdout).toContain("Red\\u001b[31m\\u009b");
});

test.each([
  ["a missing file", () => "nowhere.json", "nowhere.json"],
  ["a folder", () => ".", "folder"],
  ["broken JSON", () => cli.write("broken.json", '{"pages": ['), "broken.json"],
  ["a bad limit", () => cli.write("bad.json", { pages: [{ path: "/a", limit: 0 }] }), "A limit is"],
])("%s gets a message with no stack, and exit code 2", (_name, file, message) => {
  const { status, stdout, stderr } = cli.run("solve", file());
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a slow reader gets the whole of a long result", () => {
  const { stdout } = inShell('"$@" | (sleep 1; cat)', "solve", large, "--json");
  expect(stdout.length).toBeGreaterThan(500_000);
  expect(JSON.parse(stdout).optimal).toBe(true);
});

test("a reader that leaves early is no crash", () => {
  const { stdout, stderr } = inShell('("$@"; echo "exit $?" >&2) | head -n 1', "solve", large);
  expect(stdout).toMatch(/^No page has a limit yet.*\n$/);
  expect(stderr).toMatch(/exit 0\n$/);
  expect(stderr).not.toContain("EPIPE");
});

test("it loads neither the web framework nor the database", () => {
  const { stderr } = inShell('NODE_DEBUG=esm,module "$@"', "solve", school);
  expect(stderr).toContain("dist/cli.js");
  expect(stderr).not.toMatch(/node_modules\/(next|@prisma|better-auth|write-excel-file)\//);
});

describeIfInstalled("script", canRun("script", "--version"), () => {
  test("progress shows on a terminal and is wiped, and shows nowhere else", () => {
    const args = ["solve", large, "--default-limit", "3"];
    const command = [process.execPath, cli.main, ...args].map((word) => `'${word}'`).join(" ");
    const options = { cwd: cli.folder, encoding: "utf8", maxBuffer: Infinity } as const;
    const { stdout } = spawnSync("script", ["-qc", command, "/dev/null"], options);
    expect(stdout).toMatch(/Solving… \d+%\r.\[K[\d,]+ of 5,000 limits met/);
    expect(cli.run(...args).stderr).not.toContain("Solving");
  });
});

test("a required page with no limit is noted, unless a default limit gives it one", () => {
  const plan = cli.write("idle.json", { pages: [{ path: "/privacy", required: true }] });
  expect(cli.run("solve", plan).stderr).toContain("without a limit: 1 page (such as /privacy)");
  expect(cli.run("solve", plan, "--default-limit", "2").stderr).toBe("");
});
