import { createHash } from "node:crypto";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { formatNumber } from "@/lib/plan/words";
import { encodeAddress } from "./addresses";
import { labelOf, Menus, siteNameOf } from "./menu";
import { menuNotes } from "./notes";
import { baseOf } from "./site-paths";
import { escapeMarkup, noteAbout } from "./text";
import type { Export, ExportSource } from "./types";
import { COLUMN_CLASS, toBlocks, toWordpressLabel, toWordpressUrl } from "./wordpress-blocks";
import { wordpressPagesOf, type WordpressPage } from "./wordpress-pages";

/** A menu, as WordPress names it. */
interface Term {
  name: string;
  slug: string;
}

const TERMS = {
  main: { name: "Clickplan menu", slug: "clickplan-menu" },
  utility: { name: "Clickplan utility strip", slug: "clickplan-utility" },
  footer: { name: "Clickplan footer", slug: "clickplan-footer" },
} satisfies Record<string, Term>;

/** Without an author, the importer reports a failure for every entry. */
const AUTHOR = "clickplan";
const NO_PARENT = 0;

/** Saving a classic menu sends about twelve fields an entry, and PHP usually takes 1,000. */
const MOST_EDITABLE = 80;
/** What PHP usually lets one upload. */
const USUAL_UPLOAD = 2 * 1024 * 1024;

/** A WXR 1.2 file that holds the menus twice: for classic themes, and as blocks. Their pages come first. */
export function write(source: ExportSource): Export {
  const menus = new Menus(source);
  const pages = wordpressPagesOf(menus);
  const lastPageId = [...pages.values()].reduce((last, { id }) => Math.max(last, id), 0);
  const posts: string[] = [];
  const nextId = (): number => lastPageId + posts.length + 1;
  const addMenu = (term: Term, items: NavigationEntry[], parentId: number): void => {
    for (const item of items) {
      const id = nextId();
      const page = pages.get(item.link ?? item.path ?? "");
      posts.push(toPost(item, menus.urlOf(item), term, { id, parentId, page }));
      addMenu(term, menus.childrenOf(item), id);
    }
  };
  const named = menus.named().map(([name, items]) => {
    const blocks = toBlocks(items, menus);
    return { items, blocks, term: termFor(TERMS[name], blocks), isMain: name === "main" };
  });
  for (const { term, items } of named) addMenu(term, items, NO_PARENT);
  const entries = posts.length;
  for (const menu of named) posts.push(toNavigation(menu, nextId()));
  const terms = named.map(({ term }, index) => toTerm(term, index + 1));

  const site = source.plan.site ? escapeMarkup(new URL(source.plan.site).origin) : "";
  const home = site && site + escapeMarkup(encodeAddress(baseOf(source.plan)).replace(/\/$/, ""));
  // Given a base_site_url, the importer rewrites every link in a block: "#" becomes "/", and on a site in
  // a folder, "/blog/a" becomes "/blog/blog/a".
  const content = `<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0"
  xmlns:excerpt="http://wordpress.org/export/1.2/excerpt/"
  xmlns:content="http://purl.org/rss/1.0/modules/content/"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns:wp="http://wordpress.org/export/1.2/">
<channel>
<title>${escapeMarkup(siteNameOf(source) ?? TERMS.main.name)}</title>
<link>${site}</link>
<description>Menus planned with Clickplan</description>
<wp:wxr_version>1.2</wp:wxr_version>
<wp:base_site_url></wp:base_site_url>
<wp:base_blog_url>${home}</wp:base_blog_url>
<wp:author><wp:author_login>${AUTHOR}</wp:author_login><wp:author_display_name>Clickplan</wp:author_display_name></wp:author>
${terms.join("")}${Array.from(pages.values(), toPage).join("")}${posts.join("")}</channel>
</rss>
`;
  return {
    content,
    notes: [
      ...pageNotes(pages),
      ...menuNotes(source, { hasDrafts: true }),
      ...sizeNotes(entries, content),
    ],
  };
}

function pageNotes(pages: Map<string, WordpressPage>): string[] {
  const titlesWhere = (wanted: boolean): string[] =>
    [...pages.values()].filter(({ isNew }) => isNew === wanted).map(({ title }) => title);
  return [
    ...noteAbout(
      "Added as drafts, to write and publish before the menus go live",
      titlesWhere(true),
    ),
    ...noteAbout(
      "Linked to the site's own pages, which the importer says exist already. One retitled since the site's export comes in as an empty draft",
      titlesWhere(false),
    ),
  ];
}

function sizeNotes(entries: number, content: string): string[] {
  const advice = "Make the longest sections lists, which stay out of the menus.";
  const count = `The menus have ${formatNumber(entries)} entries`;
  if (Buffer.byteLength(content) > USUAL_UPLOAD)
    return [`${count}, and the file is over the 2 MB that most WordPress sites accept. ${advice}`];
  return entries > MOST_EDITABLE
    ? [
        `${count}. Past about ${MOST_EDITABLE}, saving a menu in Appearance › Menus can cut it short, unless PHP's max_input_vars is raised. ${advice}`,
      ]
    : [];
}

/** The importer adds to a menu of the same name. So other entries make another name, and a new menu. */
function termFor({ name, slug }: Term, blocks: string): Term {
  const mark = createHash("sha256").update(blocks).digest("hex").slice(0, 6);
  return { name: `${name} ${mark}`, slug: `${slug}-${mark}` };
}

/** A block theme with no menu chosen shows the newest, so all but the main one are dated back. */
function toNavigation(
  { term, blocks, isMain }: { term: Term; blocks: string; isMain: boolean },
  id: number,
): string {
  return `<item>
  <title>${cdata(term.name)}</title>
  <dc:creator>${AUTHOR}</dc:creator>
  <content:encoded>${cdata(blocks)}</content:encoded>
  <excerpt:encoded></excerpt:encoded>
  <wp:post_id>${id}</wp:post_id>
  <wp:post_date>${isMain ? "" : "2000-01-01 00:00:00"}</wp:post_date>
  <wp:post_name>${term.slug}</wp:post_name>
  <wp:status>publish</wp:status>
  <wp:post_parent>0</wp:post_parent>
  <wp:post_type>wp_navigation</wp:post_type>
</item>
`;
}

function toTerm({ name, slug }: Term, id: number): string {
  return `<wp:term>
  <wp:term_id>${id}</wp:term_id>
  <wp:term_taxonomy>nav_menu</wp:term_taxonomy>
  <wp:term_slug>${slug}</wp:term_slug>
  <wp:term_name>${cdata(name)}</wp:term_name>
</wp:term>
`;
}

/** Always a draft, so that nothing is published by an import. */
function toPage({ id, type, title, date, slug, parentId, url }: WordpressPage): string {
  return `<item>
  <title>${cdata(title)}</title>${url ? `\n  <link>${escapeMarkup(toWordpressUrl(url))}</link>` : ""}
  <dc:creator>${AUTHOR}</dc:creator>
  <content:encoded></content:encoded>
  <excerpt:encoded></excerpt:encoded>
  <wp:post_id>${id}</wp:post_id>
  <wp:post_date>${cdata(date)}</wp:post_date>
  <wp:post_name>${cdata(slug)}</wp:post_name>
  <wp:status>draft</wp:status>
  <wp:post_parent>${parentId}</wp:post_parent>
  <wp:post_type>${cdata(type)}</wp:post_type>
</item>
`;
}

/** Ids count up in menu order, so they serve as the order too. */
function toPost(
  item: NavigationEntry,
  url: string | undefined,
  term: Term,
  { id, parentId, page }: { id: number; parentId: number; page?: WordpressPage },
): string {
  const fields = {
    type: page ? "post_type" : "custom",
    menu_item_parent: parentId,
    object_id: page?.id ?? id,
    object: page?.type ?? "custom",
    target: "",
    classes: serialised(item.column ? COLUMN_CLASS : ""),
    xfn: "",
    url: toWordpressUrl(url),
  };
  const meta = Object.entries(fields).map(
    ([key, value]) =>
      `  <wp:postmeta><wp:meta_key>_menu_item_${key}</wp:meta_key><wp:meta_value>${cdata(String(value))}</wp:meta_value></wp:postmeta>\n`,
  );
  return `<item>
  <title>${cdata(toWordpressLabel(labelOf(item)))}</title>
  <dc:creator>${AUTHOR}</dc:creator>
  <content:encoded></content:encoded>
  <excerpt:encoded></excerpt:encoded>
  <wp:post_id>${id}</wp:post_id>
  <wp:status>publish</wp:status>
  <wp:post_parent>0</wp:post_parent>
  <wp:menu_order>${id}</wp:menu_order>
  <wp:post_type>nav_menu_item</wp:post_type>
  <category domain="nav_menu" nicename="${term.slug}">${cdata(term.name)}</category>
${meta.join("")}</item>
`;
}

/** A list of one class, as PHP serialises it. */
function serialised(name: string): string {
  return `a:1:{i:0;s:${name.length}:"${name}";}`;
}

/** The importer's fallback parser reads CDATA, but does not decode entities. */
function cdata(text: string): string {
  return `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
}
