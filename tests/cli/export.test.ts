import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { FORMAT_NAMES, FORMATS } from "@/lib/export/formats";
import { readSitemap, readXlsx } from "../export/support/readers";
import { COLLEGE, OVERFULL, SITE } from "../export/support/sites";
import { useCommandLine } from "../support/command-line";

const cli = useCommandLine();
const college = cli.write("college.json", COLLEGE);
const inFolder = (...parts) => path.join(cli.folder, ...parts);

test("the file goes to standard output, and what was left out to standard error", () => {
  const { status, stdout, stderr } = cli.run("export", college, "--format", "sitemap");
  expect(status).toBe(0);
  expect(readSitemap(stdout)).toHaveLength(COLLEGE.pages.length - 1);
  expect(stderr).toContain("1 of 2 limits met.");
  expect(stderr).toContain("Left out, as not on the site yet: 1 page (/study/online/).");
});

test("in a folder, every format is written under its usual name", async () => {
  mkdirSync(inFolder("all"));
  for (const format of FORMAT_NAMES) {
    const outcome = cli.run("export", college, "--format", format, "--out", "all");
    expect(outcome).toMatchObject({ status: 0, stdout: "" });
  }
  const names = FORMAT_NAMES.map((format) => FORMATS[format].fileName);
  expect(readdirSync(inFolder("all")).sort()).toEqual(names.sort());
  expect(await readXlsx(inFolder("all/pages.xlsx"))).toHaveLength(COLLEGE.pages.length + 1);
});

test("a large sitemap's parts go beside --out, and without --out it asks for one", () => {
  const large = cli.write("large.json", OVERFULL);
  mkdirSync(inFolder("public"));
  expect(cli.run("export", large, "--format", "sitemap", "--out", "public/map.xml").status).toBe(0);
  expect(readdirSync(inFolder("public")).sort()).toEqual(["map-1.xml", "map-2.xml", "map.xml"]);
  expect(readSitemap(readFileSync(inFolder("public/map.xml")))[1].loc).toBe(`${SITE}/map-2.xml`);

  const { status, stdout, stderr } = cli.run("export", large, "--format", "sitemap");
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain("needs 3 files. Add --out sitemap.xml");
});

test("a sitemap of a plan with no site asks for --site, and takes it", () => {
  const args = [
    "export",
    cli.write("paths.json", { pages: [{ path: "/a" }] }),
    "--format",
    "sitemap",
  ];
  expect(cli.run(...args, "--out", "none.xml")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--site"),
  });
  expect(existsSync(inFolder("none.xml"))).toBe(false);
  expect(readSitemap(cli.run(...args, "--site", SITE).stdout)[0].loc).toBe(`${SITE}/a`);
});

test("when required limits conflict, the file is still written and the exit code is 1", () => {
  const pages = ["/a", "/b", "/c"].map((path) => ({ path, limit: 1, required: true }));
  const plan = cli.write("conflicting.json", { settings: { homeWidth: 2 }, pages });
  const { status, stdout, stderr } = cli.run("export", plan, "--format", "json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout).tree.children).toHaveLength(2);
  expect(stderr).toContain("required limits cannot be met");
});

test.each([
  [[], "--format"],
  [["--format", "pdf"], "Allowed choices are wordpress, hugo"],
  [
    ["--format", "csv", "--out", "no/such/pages.csv"],
    "Cannot write no/such/pages.csv: there is no",
  ],
  [["--format", "csv", "--out", ""], "--out needs the path"],
])("%j is refused with the reason", (flags, message) => {
  const { status, stdout, stderr } = cli.run("export", college, ...flags);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});
