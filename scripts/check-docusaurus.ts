// npm run check:docusaurus: builds a Docusaurus site from the export, and checks the page that a
// visitor gets. It installs Docusaurus in a temporary folder, which takes some minutes.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { exportResult } from "@/lib/export/export-result";
import { importFiles } from "@/lib/import/import-files";
import { solve } from "@/lib/solver/solve";

const SITE = "https://www.example.org";
const SIDEBARS = {
  handbook: [
    {
      type: "category",
      label: "Guide",
      link: { type: "doc", id: "guide/index" },
      items: [
        { type: "doc", id: "guide/setup", label: "Set-up & <more>" },
        { type: "link", href: "/docs/guide/saving", label: "Saving" },
      ],
    },
    {
      type: "category",
      label: "Topics",
      link: { type: "generated-index", slug: "/topics" },
      items: [{ type: "doc", id: "help", label: "Help" }],
    },
    {
      type: "category",
      label: "Extras",
      link: { type: "generated-index" },
      items: [{ type: "doc", id: "extra", label: "Extra" }],
    },
  ],
  api: [{ type: "doc", id: "api", label: "API" }],
};

const bytes = Buffer.from(JSON.stringify(SIDEBARS));
const { plan } = await importFiles([{ name: "sidebars.json", bytes }], { site: SITE });
const { files: exported } = await exportResult("docusaurus", { plan, result: solve(plan) });

const files = {
  "package.json": JSON.stringify({
    dependencies: {
      "@docusaurus/core": "3.9",
      "@docusaurus/plugin-content-docs": "3.9",
      "@docusaurus/theme-classic": "3.9",
      react: "19",
      "react-dom": "19",
    },
    // Docusaurus 3.9 does not build with later versions.
    overrides: { webpack: "5.102.1" },
  }),
  "docusaurus.config.js": `module.exports = ${JSON.stringify({
    title: "Handbook",
    url: SITE,
    baseUrl: "/",
    // The site has no home page for the theme's own links to lead to.
    onBrokenLinks: "ignore",
    themes: ["classic"],
    // The build fails if no sidebar has this name.
    themeConfig: {
      navbar: { items: [{ type: "docSidebar", sidebarId: "handbook", label: "Docs" }] },
    },
    plugins: [["content-docs", { sidebarPath: "sidebars.json" }]],
  })}`,
  "sidebars.json": exported[0].content,
  ...Object.fromEntries(
    ["guide/index", "guide/setup", "guide/saving", "help", "extra", "api"].map((id) => [
      `docs/${id}.md`,
      "Text.",
    ]),
  ),
};

const cwd = mkdtempSync(path.join(os.tmpdir(), "clickplan-docusaurus-"));
try {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    writeFileSync(path.join(cwd, name), content);
  }
  const env = { ...process.env, NO_UPDATE_NOTIFIER: "1" };
  execFileSync("npm", ["install", "--ignore-scripts", "--no-audit"], { cwd, stdio: "inherit" });
  execFileSync("npx", ["docusaurus", "build", "--no-minify"], { cwd, env, stdio: "inherit" });

  const page = readFileSync(path.join(cwd, "build/docs/guide/setup/index.html"), "utf8");
  const links = Array.from(
    page.matchAll(/<a ([^>]*menu__link[^>]*)>(.*?)<\/a>/g),
    ([, tag, text]) =>
      [
        text.replace(/<[^>]*>/g, ""),
        ...(tag.match(/(?:href|aria-current|target)="[^"]*"/g) ?? []).sort(),
      ].join(" "),
  );
  assert.deepEqual(links, [
    'Guide href="/docs/guide/"',
    'Set-up &amp; &lt;more&gt; aria-current="page" href="/docs/guide/setup"',
    'Saving href="/docs/guide/saving"',
    'Topics href="/docs/topics"',
    'Extras href="/docs/category/extras"',
  ]);
  const built = (name: string): string =>
    readFileSync(path.join(cwd, "build/docs", name, "index.html"), "utf8");
  assert.match(built("topics"), /href="\/docs\/help"/);
  assert.match(built("api"), /menu__link[^>]*aria-current/);
  console.log("The sidebars have their names, order, labels, generated indexes and current page.");
} finally {
  rmSync(cwd, { recursive: true });
}
