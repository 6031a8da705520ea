import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { MAX_FILE_BYTES } from "@/lib/plan/bounds";
import { lines, SITE, sitemapOf } from "@/tests/import/support";
import { useCommandLine } from "@/tests/support/command-line";

const cli = useCommandLine();

it("prints the merged plan, and on standard error what it understood", () => {
  const sitemap = cli.write("sitemap.xml", sitemapOf("/", "/apply/"));
  const sheet = cli.write(
    "limits.csv",
    lines("Page,Wish,Notes", "/apply,2,", "https://example.net/,1,", "/,many,"),
  );
  const { status, stdout, stderr } = cli.run(
    "import",
    sitemap,
    sheet,
    "--column",
    "Wish=limit",
    "--home-width",
    "4",
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    site: SITE,
    settings: { homeWidth: 4 },
    pages: [{ path: "/" }, { path: "/apply/", limit: 2 }],
  });
  expect(stderr).toBe(
    lines(
      "sitemap.xml: XML sitemap, 2 pages.",
      "limits.csv: Spreadsheet, 2 pages (1 updated).",
      "  Columns: Page=url, Wish=limit",
      "  Not used: Notes",
      "  Skipped 1 row:",
      "    Row 3 (https://example.net/): On another site, example.net.",
      "  Left out 1 value:",
      "    Row 4 (Limit: many): A limit is a whole number from 1 to 100.",
    ),
  );
});

it("asks for the site's address where paths have none", () => {
  const paths = cli.write("paths.txt", "/a\n/b");
  expect(cli.run("import", paths).stderr).toContain("--site");
  const { stdout, stderr } = cli.run("import", paths, "--site", "example.org");
  expect(JSON.parse(stdout).site).toBe("https://example.org");
  expect(stderr).not.toContain("--site");
});

it("lists every skipped row, where other commands list the first few", () => {
  const repeats = cli.write("repeats.txt", `${SITE}/\n`.repeat(11));
  expect(cli.run("import", repeats).stderr.match(/The same page/g)).toHaveLength(10);
  expect(cli.run("solve", repeats).stderr).toContain("and 7 more, which `clickplan import` lists");
});

it("reads standard input", () => {
  const { stdout } = spawnSync(process.execPath, [cli.main, "import", "-"], {
    input: sitemapOf("/a"),
    encoding: "utf8",
  });
  expect(JSON.parse(stdout).pages).toEqual([{ path: "/a" }]);
});

it("exits with 2, and prints no plan, for what it cannot import", () => {
  truncateSync(path.join(cli.folder, cli.write("huge.xml", "")), MAX_FILE_BYTES + 1);
  const doubtful = cli.write("doubtful.csv", "URL;Penalty\n/a;1.500");
  for (const [args, message] of [
    [["missing.xml"], /missing\.xml: there is no such file/],
    [["huge.xml"], /huge\.xml: .*at most 60 MiB/],
    [[`${SITE}/sitemap.xml`], /requests no URL/],
    [[doubtful], /doubtful\.csv: .*row 2.*\n.*--decimal/],
    [[doubtful, "--column", "Penalty=cost"], /one of ignore, url, title/],
  ]) {
    expect(cli.run("import", ...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  }
});
