import { parse } from "parse5";
import { afterAll, beforeAll, expect, test } from "vitest";
import { exportResult } from "@/lib/export/export-result";
import { importFiles } from "@/lib/import/import-files";
import { describeIfInstalled } from "./support/programs";
import { attribute, findTags, textIn } from "./support/readers";
import { exported, largeSite, solved } from "./support/sites";
import { hasWordpress, startWordpress } from "./support/wordpress";

const LABELS = ["Under <5 and >65", "Q&A &amp; <b>more</b>", "C:\\new", "入学案内"];

// The importer rewrites links, which goes wrong first on a site in a folder.
describeIfInstalled("WordPress in a folder", hasWordpress(), () => {
  let wordpress;
  const menusWith = (label) =>
    solved({
      site: new URL(wordpress.site).origin,
      home: "/blog/",
      pages: [
        { path: "/" },
        { path: "/study/", label, linkless: true },
        ...LABELS.map((text, index) => ({ path: `/study/p${index}/`, label: text })),
        { path: "/fees/", label: "Fees" },
        { path: "/privacy/", label: "Privacy", place: "footer" },
      ].map((page) => ({ ...page, path: `/blog${page.path}` })),
    });
  const expected = (label) => [
    `${label} #`,
    ...LABELS.map((text, index) => ` ${text} /study/p${index}/`),
    "Fees /fees/",
  ];

  /** The first menu that a visitor of the page gets, one line an entry. */
  async function menuOn(path) {
    const page = parse(await (await fetch(wordpress.site + path)).text());
    const linesOf = (list, indent) =>
      list.childNodes
        .filter(({ tagName }) => tagName === "li")
        .flatMap((item) => {
          const [link] = findTags(item, "a");
          const [beneath] = findTags(item, "ul");
          const href = attribute(link, "href").replace(wordpress.site, "");
          const mark = attribute(link, "aria-current") ? " (current)" : "";
          const line = `${indent}${textIn(link).trim()} ${href}${mark}`;
          return [line, ...(beneath ? linesOf(beneath, `${indent} `) : [])];
        });
    return linesOf(findTags(findTags(page, "nav")[0], "ul")[0], "");
  }
  const showNewestMenu = () =>
    wordpress.php(`$menus = wp_get_nav_menus(['orderby' => 'term_id', 'search' => 'Clickplan menu']);
      set_theme_mod('nav_menu_locations', ['primary' => end($menus)->term_id]);`);

  beforeAll(async () => {
    wordpress = await startWordpress("/blog");
    wordpress.php(
      "wp_insert_post(['post_type' => 'page', 'post_title' => 'Fees', 'post_status' => 'publish']);",
    );
    wordpress.importFile(await exported("wordpress", menusWith("Study")));
  }, 180_000);
  afterAll(() => wordpress?.stop(), 60_000);

  test("a block theme shows the main menu, with its labels as text", async () => {
    wordpress.php("switch_theme('twentytwentythree');");
    expect(await menuOn("/")).toEqual(expected("Study"));
  });

  test("a classic theme marks the current page, and a later export is a menu of its own", async () => {
    wordpress.php("switch_theme('twentytwentyone');");
    showNewestMenu();
    expect(await menuOn("/fees/")).toEqual(expected("Study").with(-1, "Fees /fees/ (current)"));

    wordpress.importFile(await exported("wordpress", menusWith("Courses")));
    expect(await menuOn("/")).toEqual(expected("Study"));
    showNewestMenu();
    expect(await menuOn("/")).toEqual(expected("Courses"));
  });

  test("entries follow the site's own pages, and planned pages come as nested drafts", async () => {
    const own = wordpress.php(`require 'wp-admin/includes/export.php';
      $item = ['menu-item-type' => 'post_type', 'menu-item-object' => 'page', 'menu-item-status' => 'publish'];
      wp_update_nav_menu_item(wp_create_nav_menu('Own'), 0, $item + ['menu-item-object-id' => get_page_by_path('fees')->ID]);
      export_wp();`);
    const { plan } = await importFiles([{ name: "own.xml", bytes: Buffer.from(own) }], {
      sheet: "Own",
    });
    const planned = ["/blog/fees/aid/", "/blog/fees/aid/grants/"].map((path) => ({
      path,
      planned: true,
    }));
    wordpress.importFile(
      await exported("wordpress", solved({ ...plan, pages: [...plan.pages, ...planned] })),
    );
    const drafts = `get_posts(['post_type' => 'page', 'post_status' => 'draft', 'meta_query' => [['key' => '_wp_page_template', 'compare' => 'NOT EXISTS']]])`;
    expect(wordpress.php(`echo count(${drafts});`)).toBe("2");

    wordpress.php(`foreach (${drafts} as $draft) wp_publish_post($draft);
      switch_theme('twentytwentythree');`);
    expect((await menuOn("/fees/"))[0]).toBe("Fees /fees/ (current)");
    wordpress.php(`wp_update_post(['ID' => get_page_by_path('fees')->ID, 'post_name' => 'costs']);
      switch_theme('twentytwentyone');`);
    showNewestMenu();
    expect(await menuOn("/")).toEqual([
      "Fees /costs/",
      " Aid /costs/aid/",
      "  Grants /costs/aid/grants/",
    ]);
  });
});

test.each([
  [60, []],
  [200, [expect.stringMatching(/can cut it short/)]],
  [2000, [expect.stringMatching(/over the 2 MB/)]],
])("menus of %i pages get the notes %j", async (pages, notes) => {
  expect((await exportResult("wordpress", solved(largeSite(pages)))).notes).toEqual(notes);
});
