import { describe, expect, it } from "vitest";
import { labelOf, Menus } from "@/lib/export/menu";
import { COLLEGE, exported, solved } from "../export/support/sites";
import { townWith } from "../support/town";
import { imported, lines, refusal, SITE } from "./support";

/** Each menu's labels and addresses, one line an entry. */
function drawn(source) {
  const menus = new Menus(source);
  const linesOf = (entries, indent = "") =>
    entries.flatMap((entry) => [
      `${indent}${labelOf(entry)} ${decodeURI(menus.urlOf(entry) ?? "-").replace(SITE, "")}`,
      ...linesOf(menus.childrenOf(entry), `${indent} `),
    ]);
  const named = menus.named().map(([name, entries]) => [name, linesOf(entries)]);
  return { utility: [], footer: [], ...Object.fromEntries(named) };
}

async function menusIn(file, options = {}) {
  const { plan } = await imported(file, options);
  return drawn(solved({ ...plan, settings: { layout: "improve", maxChanges: 0 } }));
}

describe.each(["wordpress", "hugo", "mkdocs", "docusaurus"])("the %s export", (format) => {
  it.each([
    ["awkward labels", solved(COLLEGE)],
    ["a shortcut, a footer and a utility strip", solved(townWith({ homeWidth: 4, maxChanges: 1 }))],
  ])("imports back to the same menus, with %s", async (_, source) => {
    expect(await menusIn(await exported(format, source), { site: SITE })).toEqual(drawn(source));
  });

  it("keeps links to another site as links, even if they outnumber the pages", async () => {
    const links = ["a", "b", "c"].map((name) => ({
      path: `/link-${name}`,
      label: name,
      link: `https://code.example.com/${name}/`,
    }));
    const source = solved({ site: SITE, pages: [{ path: "/" }, { path: "/guide/" }, ...links] });
    const { plan } = await imported(await exported(format, source));
    expect(plan.pages.flatMap(({ link }) => link ?? [])).toEqual(links.map(({ link }) => link));
  });
});

it("mkdocs.yml gives addresses by MkDocs' rules, and runs nothing", async () => {
  const file = lines(
    "site_name: Handbook",
    `site_url: ${SITE}/docs/`,
    "markdown_extensions:",
    "  - emoji: !!python/object/apply:os.system [exit]",
    "nav:",
    "  - Guide:",
    "      - guide/index.md",
    "      - Set-up: guide/setup.md",
    "  - Source: https://code.example.com/",
  );
  expect((await menusIn(file)).main).toEqual([
    "Guide /docs/guide/",
    " Set-up /docs/guide/setup/",
    "Source https://code.example.com/",
  ]);
});

it("Hugo's menus are in the order of their weights, in YAML too", async () => {
  const file = lines(
    `baseURL: ${SITE}/`,
    "menu:",
    "  main:",
    "    - { name: Shop, pageRef: /shop, weight: 20 }",
    "    - { name: Team, url: /team/, parent: About }",
    "    - { name: About, url: /about/, weight: 10 }",
    "  footer:",
    "    - { name: Privacy, url: /privacy/ }",
  );
  expect(await menusIn(file)).toEqual({
    main: ["About /about/", " Team /team/", "Shop /shop/"],
    utility: [],
    footer: ["Privacy /privacy/"],
  });
});

it("a Hugo entry may have the name that identifies its parent", async () => {
  const file = lines(
    "main:",
    "  - { name: News, url: /news/latest/, parent: News, weight: 1 }",
    "  - { name: News, url: /news/, identifier: News, weight: 2 }",
  );
  expect((await menusIn(file, { site: SITE })).main).toEqual([
    "News /news/",
    " News /news/latest/",
  ]);
});

it("one of several menus can be chosen", async () => {
  const file = JSON.stringify({ guides: ["intro", "setup"], api: ["api/calls"] });
  expect((await imported(file)).report.sheets).toEqual({
    noun: "Menu",
    names: ["guides", "api"],
    chosen: "guides",
  });
  expect((await menusIn(file, { sheet: "api" })).main).toEqual(["Calls /docs/api/calls"]);
  expect((await refusal(file, { sheet: "blog" })).message).toMatch(/It has guides, api/);
});

it.each([
  ["an entry beneath itself", '[[menus.main]]\nname = "A"\nparent = "A"', /“A” is beneath itself/],
  ["broken TOML", '[[menus.main]]\nname = "A', /TOML is broken on line 2/],
  ["no nav", "site_name: Handbook", /no nav.*Crawl the built site/],
])("a file with %s is told so", async (_, file, message) => {
  expect((await refusal(file)).message).toMatch(message);
});

it("a heading keeps its place after an entry from the folder of its name", async () => {
  const source = solved({
    site: SITE,
    pages: [
      { path: "/guide/start/", label: "Start", parent: "/" },
      { path: "/news/", label: "News" },
      { path: "/_menus/guide", label: "Guide", linkless: true, parent: "/" },
      ...["a", "b"].map((name) => ({
        path: `/guide/${name}/`,
        label: name,
        parent: "/_menus/guide",
      })),
    ],
  });
  expect(await menusIn(await exported("hugo", source), { site: SITE })).toEqual(drawn(source));
});

it("a CMS's menus meet the headings and links of a crawl, and do not double them", async () => {
  const source = solved({
    site: SITE,
    settings: { layout: "improve", maxChanges: 0 },
    pages: [
      { path: "/" },
      { path: "/_menus/study", menuText: "Study", linkless: true, parent: "/" },
      {
        path: "/_menus/costs",
        menuText: "Costs",
        linkless: true,
        column: true,
        parent: "/_menus/study",
      },
      { path: "/fees/", menuText: "Fees", parent: "/_menus/costs" },
      {
        path: "/_menus/aid",
        menuText: "Aid",
        link: "https://aid.example.net/",
        parent: "/_menus/costs",
      },
      { path: "/courses/", menuText: "Courses", parent: "/_menus/study" },
      { path: "/news/", menuText: "News" },
    ],
  });
  const file = await exported("wordpress", source);
  expect(await menusIn(file, { into: source.plan })).toEqual(drawn(source));
});
