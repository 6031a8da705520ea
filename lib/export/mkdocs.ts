import { stringify } from "yaml";
import type { NavigationEntry } from "@/lib/navigation/entry";
import { folderAbove, foldersOf, ownFolder } from "@/lib/plan/urls";
import { isLeaving } from "@/lib/rules/fates";
import { atLaunch } from "./addresses";
import { labelOf, Menus } from "./menu";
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
  const menus = new Menus(source);
  const fileOf = sourceFiles(menus);
  // One branch at a time, as the library's model of a large site takes much memory.
  const branches = menus
    .childrenOf(menus.home)
    .map((item) => stringify([toNavEntry(item, menus, fileOf)], QUOTED));
  const nav = branches.length > 0 ? `\n${branches.join("").replace(/^(?=.)/gm, "  ")}` : " []\n";

  // MkDocs has one navigation. Other menus are data under `extra`, for the theme to draw.
  const others = menus
    .siteWide()
    .map(([name, items]) => [name, items.map((item) => toThemeItem(item, menus))]);
  const extra =
    others.length > 0
      ? stringify({ extra: Object.fromEntries(others) }, { ...QUOTED, defaultKeyType: "PLAIN" })
      : "";
  return { content: `nav:${nav}${extra}`, notes: menuNotes(source) };
}

/** With the names that a theme knows from the items of `nav`. */
function toThemeItem(item: NavigationEntry, menus: Menus): object {
  const children = menus.childrenOf(item).map((child) => toThemeItem(child, menus));
  return {
    title: escapeRawLabel(labelOf(item)),
    url: menus.urlOf(item),
    column: item.column || undefined,
    children: children.length > 0 ? children : undefined,
  };
}

type FileOf = (item: NavigationEntry) => string | undefined;

function toNavEntry(item: NavigationEntry, menus: Menus, fileOf: FileOf): NavEntry {
  const link =
    menus.childrenOf(item).length === 0 ? (fileOf(item) ?? menus.urlOf(item)) : undefined;
  const target = link ?? menus.withOwnPage(item).map((child) => toNavEntry(child, menus, fileOf));
  return { [escapeRawLabel(labelOf(item))]: target };
}

/**
 * Only a source file makes an entry the current page. It is known from an imported mkdocs.yml, or
 * else guessed: about/ is about/index.md if it has pages in it, and otherwise about.md.
 */
function sourceFiles(menus: Menus): FileOf {
  const pages = menus.plan.pages
    .filter((page) => !page.link && !page.linkless && !isLeaving(page))
    .map(atLaunch);
  const folders = foldersOf(pages.map(({ path }) => folderAbove(path)));
  // A site's pages end in .html or in a slash. The few of the other kind are not MkDocs' own.
  const usesHtml = pages.filter(({ path }) => path.endsWith(".html")).length > pages.length / 2;
  return (item) => {
    const page = menus.pageOf(item);
    if (menus.urlOf(item) && page?.source?.endsWith(".md")) return page.source;
    const path = generatedPathOf(item, menus)?.replace(/(^|\/)index\.html$/, "$1");
    if (path === undefined || !page) return undefined;
    if (path.endsWith(".html")) return usesHtml ? path.replace(/html$/, "md") : undefined;
    if (path && !path.endsWith("/")) return undefined;
    const isIndex = !path || usesHtml || folders.has(ownFolder(page.path));
    return isIndex ? `${path}index.md` : path.replace(/\/$/, ".md");
  };
}
