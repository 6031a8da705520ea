import { readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "parse5";
import { expect, test } from "vitest";
import { townWith } from "../support/town";
import { expectedMenus, mapItems, sketchOf, withPageFirst, type Item } from "./support/menus";
import { canRun, describeIfInstalled, folderWith, run } from "./support/programs";
import { attribute, byHeading, findTags, readList } from "./support/readers";
import { COLLEGE, exported, SITE, solved } from "./support/sites";

const source = solved(COLLEGE);
const menu = expectedMenus(source).home.children;
const town = solved(townWith({ homeWidth: 4, maxChanges: 1 }));
const listsIn = (...parts) => findTags(parse(readFileSync(path.join(...parts), "utf8")), "ul");
const navsIn = (...parts) =>
  findTags(parse(readFileSync(path.join(...parts), "utf8")), "nav").map((nav) =>
    readList(findTags(nav, "ul")[0]),
  );

describeIfInstalled("Hugo", canRun("hugo", "version"), () => {
  /** The menus that a site builds from an export, by name. */
  async function build(from, names) {
    const folder = folderWith({
      "config.toml": `baseURL = "${SITE}/"\ndisableKinds = ["taxonomy", "term"]\n\n${await exported("hugo", from)}`,
      "layouts/index.html": names
        .map((name) => `<nav>{{ partial "menu.html" site.Menus.${name} }}</nav>`)
        .join(""),
      "layouts/partials/menu.html": `<ul>{{ range . }}<li><a href="{{ .URL }}">{{ .Name }}</a>
        {{ with .Children }}{{ partial "menu.html" . }}{{ end }}</li>{{ end }}</ul>`,
    });
    run("hugo", ["--panicOnWarning"], folder);
    return navsIn(folder, "public/index.html");
  }

  test("a site builds, and its main menu is the result's", async () => {
    expect(await build(source, ["main"])).toEqual([menu]);
  });

  test("the utility strip and the footer are menus of their own", async () => {
    expect((await build(town, ["main", "utility", "footer"])).map(sketchOf)).toEqual([
      "Services(Bins(Collection days) Pay online) News Council Bins",
      "Contact",
      "Privacy News",
    ]);
  });
});

describeIfInstalled("MkDocs", canRun("mkdocs", "--version"), () => {
  /** A site with these settings, the export, and each source file that it names. */
  async function siteOf(settings, from, others = {}) {
    const nav = String(await exported("mkdocs", from));
    const files = ["index.md", ...(nav.match(/[^"]+\.md/g) ?? [])].map((it) => [
      `docs/${it}`,
      "Text",
    ]);
    return folderWith({ "mkdocs.yml": settings + nav, ...Object.fromEntries(files), ...others });
  }

  test("a site builds in strict mode, and the default theme shows the result's menus", async () => {
    const folder = await siteOf("site_name: Example College\n", source);
    run("mkdocs", ["build", "--strict"], folder);
    const bar = listsIn(folder, "site/index.html").find(
      (list) => attribute(list, "class") === "nav navbar-nav",
    );
    // A planned page is an empty section, which this theme draws as a link to the home page.
    const asDrawn = ({ url, children }: Item) => ({
      url: children.length > 0 ? url : (url?.replace(/^.*\.org\/(.*\/)$/, "$1") ?? "."),
    });
    expect(readList(bar)).toEqual(menu.map((item) => mapItems(withPageFirst(item), asDrawn)));
  });

  test("a theme can draw the footer from config.extra", async () => {
    const folder = await siteOf(
      "site_name: Example Town\ntheme:\n  name: null\n  custom_dir: theme\n",
      town,
      {
        "theme/main.html": `<nav><ul>{% for item in config.extra.footer %}<li><a href="{{ item.url }}">{{ item.title }}</a></li>{% endfor %}</ul></nav>`,
      },
    );
    run("mkdocs", ["build", "--strict"], folder);
    expect(navsIn(folder, "site/index.html")[0]).toEqual([
      { title: "Privacy", url: `${SITE}/council/privacy/`, children: [] },
      { title: "News", url: `${SITE}/news/`, children: [] },
    ]);
  });
});

const python = ["python3", "/usr/bin/python3"].find((it) => canRun(it, "-c", "import openpyxl"));

describeIfInstalled("openpyxl", python !== undefined, () => {
  test("the workbook opens, with text as text, numbers as numbers and no formula", async () => {
    const script = `import json, openpyxl
rows = list(openpyxl.load_workbook("pages.xlsx").active.rows)
print(json.dumps({
  "types": sorted({cell.data_type for row in rows for cell in row}),
  "rows": [[cell.value for cell in row] for row in rows]}))`;
    const folder = folderWith({ "pages.xlsx": await exported("xlsx", source) });
    const { types, rows } = JSON.parse(run(python, ["-c", script], folder));
    expect(types).toEqual(["n", "s"]);
    expect(byHeading(rows).map((row) => [row.Title, row.Penalty])).toEqual(
      source.plan.pages.map((page) => [page.title, page.penalty ?? null]),
    );
  });
});
