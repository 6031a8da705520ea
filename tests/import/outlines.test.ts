import { describe, expect, it } from "vitest";
import { imported, lines, outlineOf, pathsOf, refusal } from "./support";

const TITLES = ["About", "Team", "History", "Shop", "Returns"];
const TREE = ["About", " Team", " History", "Shop", " Returns"];
const TRAILS = [["About"], ["About", "Team"], ["About", "History"], ["Shop"], ["Shop", "Returns"]];
const treeOf = async (...rows) => outlineOf(await imported(lines(...rows)));

describe("an outline", () => {
  it.each([
    ["1 ", "1.1 ", "1.2 ", "2 ", "2.1 "],
    ["1\t", "1.1\t", "1.2\t", "2\t", "2.1\t"],
    ["1.", "1.1", "1.2", "2.", "2.1"],
    ["1.0 - ", "1.1 - ", "1.2 - ", "2.0 - ", "2.1 - "],
    ["A. ", "A.1 ", "A.2 ", "B. ", "B.1 "],
    ["1. ", "1a. ", "1b. ", "2. ", "2a. "],
    ["1. ", "1-1. ", "1-2. ", "2. ", "2-1. "],
    ["1. ", "а) ", "б) ", "2. ", "а) "],
    ["(a) ", "(i) ", "(ii) ", "(b) ", "(i) "],
    ["１．", "（１）", "（２）", "２．", "（１）"],
    ["・", "\u3000・", "\u3000・", "・", "\u3000・"],
    ["* ", "** ", "** ", "* ", "** "],
    ["├ ", "│ ├ ", "│ └ ", "│\n└ ", "  └ "],
    ["├─ ", "│  ├─ ", "│  ╰─ ", "╰─ ", "   ╰─ "],
    ["├─┬ ", "│ ├── ", "│ └── ", "└─┬ ", "  └── "],
    ["|- ", "|  |- ", "|  `- ", "`- ", "   `- "],
  ])("is marked %j, %j, %j", async (...marks) => {
    expect(await treeOf(...marks.map((mark, at) => mark + TITLES[at]))).toEqual(TREE);
  });

  it("has a letter i after its h", async () => {
    expect(await treeOf("g. One", "h. Two", "i. Three")).toEqual(["One", "Two", "Three"]);
  });

  it("keeps numbers, brackets and slashes that belong to titles", async () => {
    const numbers = ["24 hours", "3D printing", "Course(s)"];
    expect(await treeOf("Home", ...numbers.map((title) => `  ${title}`))).toEqual(numbers);
    const slashes = ["News / Events", "Terms / Conditions"];
    expect(await treeOf(...slashes.map((title) => `- ${title}`))).toEqual(slashes);
  });

  it("is found in a Markdown document", async () => {
    const top = ["---", "draft: true", "---", "# Site map", "<!-- agreed -->"];
    const drawn = ["Home", "├── About", "│   └── Team", "└── Shop"];
    expect(await treeOf(...top, "```text", ...drawn, "```")).toEqual(["About", " Team", "Shop"]);
  });

  it("loses the emphasis of its titles, and takes no address from a remark", async () => {
    const plan = await imported(
      lines("[**About**](/about/ 'Us')", "_History_", "Shop, see [the brief](/brief/)"),
    );
    expect(outlineOf(plan)).toEqual(["About", "History", "Shop, see the brief"]);
    expect(pathsOf(plan)).not.toContain("/brief/");
  });

  it("may be rows with numbers and no headings", async () => {
    expect(await treeOf("1\tAbout\t/a", "1.1\tTeam\t/t", "2\tShop\t/s")).toEqual([
      "About",
      " Team",
      "Shop",
    ]);
  });
});

describe("an outline's addresses", () => {
  const pagesOf = async (...rows) =>
    (await imported(lines(...rows))).pages.map(({ path, title }) => `${title} ${path}`);

  it.each([
    ["/us — About", "/crew - Team"],
    ["/us     About", "/crew   Team"],
    ["├── /us (About)", "└── /crew   # Team"],
    ["- `/us` - About", "- **/crew** → Team"],
    ["- **About** (`/us`) - who we are", "- Team (/crew) ✅"],
    ["- About → /us", "  - Team -> /crew"],
    ["- About（/us）", "- Team（`/crew`）"],
    ["- About", "  - URL: /us", "- Team", "  - **Path:** `/crew`"],
  ])("may stand as in %j and %j", async (...rows) => {
    expect(await pagesOf(...rows)).toEqual(["About /us", "Team /crew"]);
  });

  it("keep a dash that is part of a file's name", async () => {
    const paths = ["/Fees - 2025.pdf", "/Map - north.pdf"];
    expect(pathsOf(await imported(lines(...paths)))).toEqual(paths);
  });
});

describe("an outline's titles", () => {
  it.each([
    ["for students", "for staff", "class times"],
    ["About: who we are and what we do.", "Shop"],
  ])("may be %j", async (...titles) => {
    expect(await treeOf("Home", ...titles.map((title) => `  ${title}`))).toEqual(titles);
  });

  it("end where their bold type does, if a note follows", async () => {
    expect(await treeOf("- **Shop** — all products", "- **Fees** and **funding**")).toEqual([
      "Shop",
      "Fees and funding",
    ]);
  });

  it.each([
    ["a long comment", ["<!--", "  Licensed for", "  any use", "- <b> Old page", "-->"]],
    ["a table of other things", ["| Name | Updated |", "| --- | --- |", "| Draft | today |"]],
  ])("may follow %s", async (_, rows) => {
    const bullets = TREE.map((line) => line.replace(/^ ?/, "$&$&- "));
    expect(await treeOf(...rows, "", ...bullets)).toEqual(TREE);
  });
});

describe("trails", () => {
  it.each([">", " / ", " | ", "\\"])("in a column are parted by %j", async (sign) => {
    const rows = TRAILS.map((trail, at) => `${["Home", ...trail].join(sign)},/page-${at}`);
    expect(await treeOf("Polku,URL", ...rows)).toEqual(TREE);
  });

  it.each(["-", "→"])("in a list may have bullets, and addresses after %j", async (sign) => {
    const plan = await imported(
      lines(...TRAILS.map((trail, at) => `- ${trail.join(" > ")} ${sign} /page-${at}`)),
    );
    expect(outlineOf(plan)).toEqual(TREE);
    expect(pathsOf(plan)).toContain("/page-4");
  });
});

it.each([
  ["Python", ["import os", "def main():", "    print(os.name)", "    return 0"]],
  ["a shell script", ["#!/bin/sh", "for f in *.txt; do", "  echo $f", "done"]],
  ["code with tabs", ["package main", "func main() {", "\tprintln(1)", "}"]],
  ["comments", ["// Entry point", "/* Loads it */", "app.run()"]],
  ["a stack trace", ["TypeError: no", "    at run (/srv/a.js:10:5)", "    at /srv/b.js:3:1"]],
  ["settings", ["[main]", "Name = x", "  Port = 80"]],
  ["a calendar", ["BEGIN:VEVENT", "SUMMARY:Review of", " the site", "END:VEVENT"]],
  ["Japanese prose", ["\u3000朝から雨が降っていた。", "\u3000市場は閉まっていた。"]],
  ["an e-mail", ["From: web@example.org", "Subject: Site", "", "- fix the footer", "- pay"]],
  ["a log with tabs", ["10:00:01\t192.0.2.1\tGET\t/a", "10:00:02\t192.0.2.1\tGET\t/b"]],
  ["a price list", ["ID,Name,Price", "1,Bolt,0.20", "2,Nut,0.10"]],
])("%s gives no pages", async (_, rows) => {
  expect((await refusal(lines(...rows))).message).toMatch(/It (?:is|has) /);
});
