import { stringify } from "yaml";
import type { Plan } from "@/lib/plan/schema";
import { folderAbove, foldersOf, ownFolder } from "@/lib/plan/urls";
import { menusOf, siteWideOf, withOwnPage, type MenuItem } from "./menu";
import { menuNotes } from "./notes";
import { generatedPathOf } from "./site-paths";
import { escapeRawLabel } from "./text";
import type { Export, ExportSource } from "./types";

interface NavEntry {
  [label: string]: string | NavEntry[];
}

/** Everything is quoted: MkDocs reads YAML 1.1, where No, 1:30, = and << are not text. */
const QUOTED = {
  defaultKeyType: "QUOTE_DOUBLE",
  defaultStringType: "QUOTE_DOUBLE",
  doubleQuotedAsJSON: true,
  aliasDuplicateObjects: false,
} as const;

export function write(source: ExportSource): Export {
  const menus = menusOf(source);
  const fileOf = sourceFiles(source.plan);
  // One branch at a time, as the library's model of a large site takes much memory.
  const branches = menus.home.children.map((item) => stringify([toNavEntry(item, fileOf)], QUOTED));
  const nav = branches.length > 0 ? `\n${branches.join("").replace(/^(?=.)/gm, "  ")}` : " []\n";

  // MkDocs has one navigation. Other menus are data under `extra`, for the theme to draw.
  const others = siteWideOf(menus).map(([name, items]) => [name, items.map(toThemeItem)]);
  const extra =
    others.length > 0
      ? stringify({ extra: Object.fromEntries(others) }, { ...QUOTED, defaultKeyType: "PLAIN" })
      : "";
  return { content: `nav:${nav}${extra}`, notes: menuNotes(source) };
}

/** With the names that a theme knows from the items of `nav`. */
function toThemeItem({ label, url, children }: MenuItem): object {
  const beneath = children.length > 0 ? children.map(toThemeItem) : undefined;
  return { title: escapeRawLabel(label), url, children: beneath };
}

type FileOf = (item: MenuItem) => string | undefined;

function toNavEntry(item: MenuItem, fileOf: FileOf): NavEntry {
  const link = item.children.length === 0 ? (fileOf(item) ?? item.url) : undefined;
  const target = link ?? withOwnPage(item).map((child) => toNavEntry(child, fileOf));
  return { [escapeRawLabel(item.label)]: target };
}

/**
 * Only a source file makes an entry the current page. It is known from an imported mkdocs.yml, or
 * else guessed: about/ is about/index.md if it has pages in it, and otherwise about.md.
 */
function sourceFiles(plan: Plan): FileOf {
  const pages = plan.pages.filter((page) => !page.link && !page.linkless);
  const folders = foldersOf(pages.map(({ path }) => folderAbove(path)));
  // A site's pages end in .html or in a slash. The few of the other kind are not MkDocs' own.
  const usesHtml = pages.filter(({ path }) => path.endsWith(".html")).length > pages.length / 2;
  return (item) => {
    if (item.url && item.page?.source?.endsWith(".md")) return item.page.source;
    const path = generatedPathOf(item, plan)?.replace(/(^|\/)index\.html$/, "$1");
    if (path === undefined || !item.page) return undefined;
    if (path.endsWith(".html")) return usesHtml ? path.replace(/html$/, "md") : undefined;
    if (path && !path.endsWith("/")) return undefined;
    const isIndex = !path || usesHtml || folders.has(ownFolder(item.page.path));
    return isIndex ? `${path}index.md` : path.replace(/\/$/, ".md");
  };
}
