// Sites that Hugo and MkDocs build from the exports, as a visitor and a crawl find them.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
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

describeIfInstalled("Hugo", canRun("hugo", "version"), () => {
  test.each([
    ["a site", handbook],
    ["no site", solved({ home: "/docs/", pages })],
  ])("a plan with %s replaces the menu of a site in a folder", async (_, source) => {
    const layout = `<title>{{ .Title }}</title><header><nav>{{ partial "menu.html" (dict "page" . "items" site.Menus.main) }}</nav></header><main>{{ .Content }}</main>`;
    const folder = folderWith({
      "config.toml": `baseURL = "${SITE}/docs/"\ndisableKinds = ["taxonomy", "term"]\n[[menu.main]]\nname = "Old"\nurl = "/old/"`,
      "config/_default/hugo.toml": await exported("hugo", source),
      "layouts/_default/list.html": layout,
      "layouts/_default/single.html": layout,
      "layouts/partials/menu.html": `<ul>{{ range .items }}<li><a href="{{ .URL }}"{{ if $.page.IsMenuCurrent "main" . }} aria-current="page"{{ end }}>{{ .Name }}</a>
        {{ with .Children }}{{ partial "menu.html" (dict "page" $.page "items" .) }}{{ end }}</li>{{ end }}</ul>`,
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
