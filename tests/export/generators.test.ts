// Sites that Hugo and MkDocs build from the exports, as a visitor and a crawl find them.
import { readFileSync } from "node:fs";
import path from "node:path";
import { stringify as toToml } from "smol-toml";
import { expect, test } from "vitest";
import { stringify as toYaml } from "yaml";
import { exportResult } from "@/lib/export/export-result";
import { importFiles } from "@/lib/import/import-files";
import { crawl } from "@/lib/crawl/crawl";
import { expectedMenus, withPageFirst } from "./support/menus";
import { canRun, describeIfInstalled, folderWith, run } from "./support/programs";
import { exported, SITE, solved } from "./support/sites";

const LABELS = {
  "": "Home",
  "guide/": "Guide",
  "guide/setup/": "Set-up",
  "guide/daily/": "Daily use",
  "guide/daily/saving/": "Saving & sharing",
  "guide/daily/printing/": "Printing",
  "reference/": "Reference",
  "reference/commands/": "Commands",
  "reference/files/": "Files",
  "help/": "Help",
};
const pages = Object.entries(LABELS).map(([name, label]) => ({ path: `/docs/${name}`, label }));
const handbook = solved({ site: SITE, home: "/docs/", pages });
const isSection = (name) => Object.keys(LABELS).filter((it) => it.startsWith(name)).length > 1;

/** A Markdown file for each page. A section's has this name, in its folder. */
const filesIn = (folder, index) =>
  Object.fromEntries(
    Object.keys(LABELS).map((name) => [
      `${folder}/${isSection(name) ? name + index : name.slice(0, -1)}.md`,
      "---\ntitle: A page\n---\nText.\n",
    ]),
  );

const menuOf = (source) => expectedMenus(source).home.children;

async function learnedFrom(folder) {
  const { plan } = await crawl(folder, { site: `${SITE}/docs/` });
  return menuOf(solved({ ...plan, settings: { ...plan.settings, maxChanges: 0 } }));
}

const layout = `<title>{{ .Title }}</title><header><nav>{{ partial "menu.html" (dict "page" . "items" site.Menus.main) }}</nav></header><main>{{ .Content }}</main><aside>{{ range site.Menus.social }}{{ .Name }}{{ end }}</aside>`;
const LAYOUTS = {
  "layouts/_default/list.html": layout,
  "layouts/_default/single.html": layout,
  "layouts/partials/menu.html": `<ul>{{ range .items }}<li><a href="{{ .URL }}"{{ if $.page.IsMenuCurrent "main" . }} aria-current="page"{{ end }}>{{ .Name }}</a>
    {{ with .Children }}{{ partial "menu.html" (dict "page" $.page "items" .) }}{{ end }}</li>{{ end }}</ul>`,
};

const SETTINGS = { baseURL: `${SITE}/`, disableKinds: ["taxonomy", "term"] };
const LANGUAGES = { en: { weight: 1 }, fr: { weight: 2 } };
const MENUS = {
  main: [
    { name: "Help", pageRef: "/help", weight: 1 },
    { name: "Guide", pageRef: "/guide", weight: 2 },
  ],
  social: [{ name: "Forum", url: "https://forum.example.org/" }],
};
const inLanguage = { ...LANGUAGES, en: { weight: 1, menu: MENUS } };
/** Each set-up's files. The first has the menus. */
const HUGO_SET_UPS = [
  { "hugo.toml": { ...SETTINGS, menu: MENUS } },
  { "hugo.yaml": { ...SETTINGS, menu: MENUS } },
  { "config/_default/hugo.yaml": { ...SETTINGS, menus: MENUS } },
  { "hugo.json": { ...SETTINGS, menus: MENUS } },
  { "config/_default/menus.toml": MENUS, "hugo.toml": SETTINGS },
  { "config/_default/menu.yaml": MENUS, "hugo.toml": SETTINGS },
  { "config/_default/menus.en.toml": MENUS, "hugo.toml": { ...SETTINGS, languages: LANGUAGES } },
  { "config/_default/languages.toml": inLanguage, "hugo.toml": SETTINGS },
  { "hugo.toml": { ...SETTINGS, languages: inLanguage } },
  { "hugo.toml": { ...SETTINGS, defaultContentLanguageInSubdir: true, languages: inLanguage } },
];
const WRITERS = { ".toml": toToml, ".yaml": toYaml, ".json": JSON.stringify };

describeIfInstalled("Hugo", canRun("hugo", "version"), () => {
  test.each(HUGO_SET_UPS.map((files) => [Object.keys(files).join(" and "), files]))(
    "a site with %s shows the planned menu, and keeps its others",
    async (_, setUp) => {
      const files = Object.entries(setUp).map(([name, data]) => [
        name,
        WRITERS[path.extname(name)](data),
      ]);
      const [[name, text]] = files;
      const { plan } = await importFiles([{ name, bytes: Buffer.from(text) }], { site: SITE });
      const pages = plan.pages
        .toReversed()
        .map((page) => (page.menuText === "Help" ? { ...page, label: "No" } : page));
      const [file] = (await exportResult("hugo", solved({ ...plan, pages }))).files;
      const folder = folderWith({
        ...Object.fromEntries(files),
        [`config/_default/${file.name.replace("-menus", "")}`]: file.content,
        ...LAYOUTS,
        ...filesIn("content", "_index"),
      });
      run("hugo", ["--panicOnWarning"], folder);
      const base = text.includes("InSubdir") ? "/en" : "";
      const page = readFileSync(path.join(folder, "public", base, "help/index.html"), "utf8");
      expect(page.match(/<(?:a |aside)[^<]*/g)).toEqual([
        `<a href="${base}/guide/">Guide`,
        `<a href="${base}/help/" aria-current="page">No`,
        "<aside>Forum",
      ]);
    },
  );

  test.each([
    ["a site", handbook],
    ["no site", solved({ home: "/docs/", pages })],
  ])("a plan with %s replaces the menu of a site in a folder", async (_, source) => {
    const folder = folderWith({
      "config.toml": `baseURL = "${SITE}/docs/"\ndisableKinds = ["taxonomy", "term"]\n[[menu.main]]\nname = "Old"\nurl = "/old/"`,
      "config/_default/hugo.toml": await exported("hugo", source),
      ...LAYOUTS,
      ...filesIn("content", "_index"),
    });
    run("hugo", ["--panicOnWarning"], folder);
    const page = readFileSync(path.join(folder, "public/guide/setup/index.html"), "utf8");
    expect(page.match(/<a [^>]*aria-current[^<]*/g)).toEqual([
      '<a href="/docs/guide/setup/" aria-current="page">Set-up',
    ]);
    expect(await learnedFrom(path.join(folder, "public"))).toEqual(menuOf(handbook));
  });
});

describeIfInstalled("MkDocs", canRun("mkdocs", "--version"), () => {
  test("each entry is a source file, with the current, previous and next page", async () => {
    const folder = folderWith({
      "mkdocs.yml": `site_name: Handbook\nsite_url: ${SITE}/docs/\n${await exported("mkdocs", handbook)}`,
      ...filesIn("docs", "index"),
    });
    run("mkdocs", ["build", "--strict"], folder);
    const page = readFileSync(path.join(folder, "site/guide/setup/index.html"), "utf8");
    expect(page).toMatch(/class="dropdown-item active">Set-up</);
    expect(page).toMatch(/rel="prev" href="\.\.\/"[^]*rel="next" href="\.\.\/daily\/"/);
    expect(await learnedFrom(path.join(folder, "site"))).toEqual(
      menuOf(handbook).map(withPageFirst),
    );
  });
});
