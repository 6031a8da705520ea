import { describe, expect, test } from "vitest";
import { exportResult } from "@/lib/export/export-result";
import { listOpen } from "@/lib/navigation/entry";
import { arrangementOf } from "@/lib/navigation/menu-choices";
import { navigationOf } from "@/lib/navigation/navigation";
import { listEntries } from "@/lib/plan/entries";
import { imported } from "../import/support";
import { flatten, withSite, type Item } from "./support/menus";
import * as read from "./support/readers";
import { COLLEGE, exported, SITE, solved } from "./support/sites";

/** Each format that holds the menus and their links, read back as the main menu. */
const READERS: Record<string, (file) => Item[]> = {
  json: (file) => read.readJson(file).children,
  html: (file) => read.readHtml(file).children,
  hugo: read.readHugo,
  mkdocs: read.readMkdocs,
  docusaurus: read.readDocusaurus,
  wordpress: read.readWordpress,
};

const college = solved(COLLEGE);

describe.each(Object.keys(READERS))("%s", (format) => {
  const homeMenu = async (source) => READERS[format](await exported(format, source));

  test("characters that a file cannot hold are dropped from titles and escaped in links", async () => {
    const pages = [
      { path: "/a\u0001\n\uffff", title: "One\u0001\u001b\ud800\uffff\u009b\ttwo\u2028three" },
      { path: "/b", title: "\u0007" },
    ];
    expect((await homeMenu(solved({ site: SITE, pages }))).map(withSite(SITE))).toEqual([
      { title: "One two three", url: `${SITE}/a%01%0A%EF%BF%BF`, children: [] },
      { title: "Untitled", url: `${SITE}/b`, children: [] },
    ]);
  });

  test("only http and https addresses become links", async () => {
    const source = solved({ site: SITE, pages: [{ path: "/a", title: "A" }] });
    source.plan.pages[0].url = "javascript:alert(1)";
    expect(await homeMenu(source)).toEqual([{ title: "A", children: [] }]);
  });

  test("with no site, links start at the root and cannot lead to another host", async () => {
    const paths = ["/a b", "//other.example/", "/\\other.example", "/\t/other.example"];
    const pages = paths.map((path) => ({ path }));
    const menu = await homeMenu(solved({ pages, settings: { layout: "free" } }));
    expect(menu[0].url).toBe("/a%20b");
    expect(menu.map(({ url }) => new URL(String(url), SITE).origin)).toEqual(paths.map(() => SITE));
  });

  test("a planned page is listed with no link, and a note says so", async () => {
    const pages = [
      { path: "/soon", url: `${SITE}/soon`, planned: true },
      { path: "/old", vanished: true },
    ];
    const source = solved({ site: SITE, pages });
    expect((await homeMenu(source)).map(withSite(SITE)).map(({ url }) => url)).toEqual([
      undefined,
      `${SITE}/old`,
    ]);
    expect((await exportResult(format as "json", source)).notes).toEqual([
      format === "wordpress"
        ? "Added as drafts, to write and publish before the menus go live: 1 page (Soon)."
        : "Listed without a link, as not on the site yet: 1 page (/soon).",
      "Still linked, though missing from the latest crawl or sitemap: 1 page (/old).",
    ]);
  });

  test("a heading whose pages were all promoted is left out", async () => {
    const pages = [
      { path: "/help/a", limit: 1 },
      { path: "/help/b", limit: 1 },
    ];
    const source = solved({ site: SITE, pages });
    expect(source.result.tree.children).toHaveLength(3);
    expect((await homeMenu(source)).map(({ title }) => title)).toEqual(["A", "B"]);
  });

  test("renamed menus and reordered entries come through", async () => {
    const [home, ...others] = listOpen(navigationOf(college.plan, college.result).home);
    const [generated] = others.filter(({ kind }) => kind === "menu");
    const order = home.children.toReversed();
    const menus = [
      arrangementOf(home, { order }),
      arrangementOf(generated, { title: "Curiosities" }),
    ];
    const menu = await homeMenu({ ...college, plan: { ...college.plan, menuChoices: { menus } } });
    expect(menu.map(({ title }) => title)).toEqual(order.map(({ title }) => title));
    expect(menu.flatMap(flatten).map(({ title }) => title)).toContain("Curiosities");
  });
});

test("Hugo's identifiers are plain and unique, and its weights rise from above 0", async () => {
  const titles = ["News", "News 2", "News!", "Café", "入学", "案内"];
  const pages = titles.map((title, index) => ({ path: `/${index}`, title }));
  const entries = read.readHugoEntries(await exported("hugo", solved({ site: SITE, pages })));
  expect(entries.map(({ identifier, weight }) => `${identifier} ${weight}`)).toEqual([
    "news 10",
    "news_2 20",
    "news_3 30",
    "cafe 40",
    "entry 50",
    "entry_2 60",
  ]);
});

test("Docusaurus items have a unique key only where a label repeats", async () => {
  const pages = ["Help", "Help_2", "News"].map((title, i) => ({ path: `/${i}`, title }));
  pages.push({ path: "/2/help", title: "Help" });
  const { main } = JSON.parse(String(await exported("docusaurus", solved({ site: SITE, pages }))));
  const keys = [...main, main[2].items[1]].map(({ key }) => key);
  expect(keys).toEqual(["Help", undefined, undefined, "Help_3"]);
});

test("an imported source file or document id is written again", async () => {
  const again = async (format, text) => {
    const { plan } = await imported(text, { site: SITE });
    return String(await exported(format, solved(plan)));
  };
  expect(await again("mkdocs", "nav:\n  - Help: help/README.md")).toContain('"help/README.md"');
  const guide = { type: "category", label: "Guide", link: { type: "doc", id: "guide/index" } };
  const main = [
    { ...guide, items: [{ type: "doc", id: "guide/setup", label: "Set-up" }] },
    { type: "link", label: "Blog", href: "/blog" },
  ];
  expect(JSON.parse(await again("docusaurus", JSON.stringify({ main })))).toEqual({ main });
});

test("MkDocs labels stay readable where HTML would not misread them", async () => {
  const pages = ["Q&A", "Fees & funding", "Age < 18"].map((title, i) => ({ path: `/${i}`, title }));
  expect(String(await exported("mkdocs", solved({ pages })))).toBe(
    'nav:\n  - "Q&A": "/0"\n  - "Fees & funding": "/1"\n  - "Age < 18": "/2"\n',
  );
});

test("the WordPress file declares its menu, and gives each item all that the importer reads", async () => {
  const [channel] = read.readXml(await exported("wordpress", college)).children;
  const [term] = read.named(channel, "wp:term");
  const [draft, ...posts] = read.named(channel, "item").slice(0, -1);
  expect(read.field(channel, "wp:wxr_version")).toBe("1.2");
  expect(read.field(term, "wp:term_taxonomy")).toBe("nav_menu");
  expect(read.field(read.named(channel, "item").at(-1), "wp:post_type")).toBe("wp_navigation");
  expect(posts).toHaveLength(listEntries(college.result.tree).length - 1);
  for (const post of posts) {
    expect(read.field(post, "wp:post_type")).toBe("nav_menu_item");
    expect(read.field(post, "wp:status")).toBe("publish");
    expect(read.named(post, "category")[0].attributes).toEqual({
      domain: "nav_menu",
      nicename: read.field(term, "wp:term_slug"),
    });
    const isDraft = read.field(post, "title") === read.field(draft, "title");
    expect(read.metaOf(post)).toEqual({
      _menu_item_type: isDraft ? "post_type" : "custom",
      _menu_item_menu_item_parent: expect.stringMatching(/^\d+$/),
      _menu_item_object_id: read.field(isDraft ? draft : post, "wp:post_id"),
      _menu_item_object: isDraft ? "page" : "custom",
      _menu_item_target: "",
      _menu_item_classes: 'a:1:{i:0;s:0:"";}',
      _menu_item_xfn: "",
      _menu_item_url: expect.stringMatching(/^(#$|https:)/),
    });
  }
});

test("a tree test gives each label's depth as leading commas", async () => {
  const pages = [{ path: "/study/" }, { path: "/study/fees", title: "Fees, grants" }];
  expect(String(await exported("tree-test", solved({ pages })))).toBe(
    'Home\n,Study\n,,"Fees, grants"\n',
  );
});

test("the HTML sitemap loads nothing, and the site's name stays text", async () => {
  const page = String(await exported("html", { ...college, name: "</title><script>" }));
  expect(page).not.toMatch(/<(script|link|img)|url\(|@import/);
  expect(page).toContain("<title>Sitemap – &lt;/title&gt;&lt;script&gt;</title>");
});
