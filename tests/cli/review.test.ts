import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { a, list, pageWith } from "@/tests/crawl/support";

const link = (label) => a(label, `/${label.toLowerCase()}`);
const review = (...words) =>
  spawnSync(process.execPath, ["bin/clickplan.js", "review", ...words], { encoding: "utf8" });

function folderWith(files) {
  const folder = mkdtempSync(`${tmpdir()}/clickplan-review-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries<string>(files))
    writeFileSync(`${folder}/${name}`, text);
  return folder;
}

test("a built site and a report give findings, the gravest first", () => {
  const names = ["index", "study", "apply", "fees", "other", "news"];
  const study = link("Study") + list(link("Apply"), link("Fees"), link("Other"));
  const page = pageWith(`<nav>${list(study, link("News"), link("Jobs"))}</nav>`);
  const visits = names.slice(1).map((name) => `/${name},${name === "fees" ? 1 : 900}`);
  const folder = folderWith({
    ...Object.fromEntries(names.map((name) => [`${name}.html`, page])),
    "visits.csv": ["Page path,Views", ...visits].join("\n"),
  });

  const { findings } = JSON.parse(review(folder, `${folder}/visits.csv`, "--json").stdout);
  expect(findings.map(({ kind, paths }) => [kind, ...paths])).toEqual([
    ["broken-link", "/jobs"],
    ["vague-label", "/other"],
    ["unused", "/fees"],
  ]);
  expect(review(folder).stdout).toMatch(
    /^2 findings.*\n\n1\. “Jobs” in the main menu leads to a page/,
  );
});

test("a list of addresses has no menus to review, and the command says so", () => {
  const addresses = Array.from({ length: 30 }, (_, n) => `https://example.org/p${n}`);
  const { stdout } = review(`${folderWith({ "list.txt": addresses.join("\n") })}/list.txt`);
  expect(stdout).toMatch(/^The file has no menus to review/);
});
