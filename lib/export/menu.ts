import { drawnMenusOf } from "@/lib/analysis/menus/drawn-menus";
import { outlineOf, type OutlineEntry } from "@/lib/analysis/menus/outline";
import type { Entry } from "@/lib/plan/result";
import type { Page } from "@/lib/plan/schema";
import { linkOf, linkResolver } from "./addresses";
import { toLabel } from "./text";
import type { ExportSource } from "./types";

/** An entry as a site draws it. Its words and url hold nothing that a format cannot. */
export interface MenuItem {
  kind: Entry["kind"];
  title: string;
  label: string;
  path?: string;
  /** The page that it leads to, if that is one of the plan's. No export writes it as it is. */
  page?: Page;
  /** A heading has none, and nor has a page that is only planned. */
  url?: string;
  promoted?: boolean;
  /** Set only where lists are asked for: it is linked from its parent's page, not from its menu. */
  place?: "list";
  children: MenuItem[];
}

/** The names of the menus that stand apart from the main one, in the order of a page. */
const SITE_WIDE = ["utility", "footer"] as const;
type SiteWide = (typeof SITE_WIDE)[number];

export interface Menus extends Record<SiteWide, MenuItem[]> {
  /** The home page, with the main menu beneath it. */
  home: MenuItem;
}

/** Entries of lists are left out unless asked for, and so is a heading that then leads nowhere. */
export function menusOf({ plan, result }: ExportSource, { withLists = false } = {}): Menus {
  const outline = outlineOf(plan, result.tree, undefined);
  const drawn = drawnMenusOf(outline);
  const pages = new Map(plan.pages.map((page) => [page.path, page]));
  const addressOfLink = linkResolver(plan);

  function urlOf({ entry }: OutlineEntry): string | undefined {
    const page = entry.kind === "page" ? pages.get(entry.path) : undefined;
    return entry.kind === "link" ? addressOfLink(entry.link) : page && linkOf(page, plan.site);
  }

  function toItem(item: OutlineEntry): MenuItem {
    const { kind, title, label, path, promoted, place } = item.entry;
    const listed = withLists ? placedIn(item, "list") : [];
    return {
      kind,
      title: toLabel(title),
      label: toLabel(label),
      path: kind === "link" ? undefined : path,
      page: pages.get((item.entry.kind === "link" ? item.entry.link : path) ?? ""),
      url: urlOf(item),
      promoted,
      place: place === "list" ? place : undefined,
      children: toItems([...drawn.menuOf(item), ...listed]),
    };
  }

  const toItems = (items: OutlineEntry[]): MenuItem[] =>
    items
      .map(toItem)
      .filter(({ kind, url, children }) => kind === "page" || url || children.length > 0);
  return {
    home: toItem(outline.home),
    utility: toItems(placedIn(outline.home, "utility")),
    footer: toItems(placedIn(outline.home, "footer")),
  };
}

/** The site-wide menus that have entries. */
export function siteWideOf(menus: Menus): [name: SiteWide, items: MenuItem[]][] {
  return SITE_WIDE.filter((name) => menus[name].length > 0).map((name) => [name, menus[name]]);
}

/** For a consumer that takes several menus alike: the main one, and then the site-wide ones. */
export function namedMenusOf(source: ExportSource): [name: "main" | SiteWide, items: MenuItem[]][] {
  const menus = menusOf(source);
  return [["main", menus.home.children], ...siteWideOf(menus)];
}

/** For a consumer whose headings cannot be links: a section's own page comes first in its menu. */
export function withOwnPage(section: MenuItem): MenuItem[] {
  return section.url ? [{ ...section, children: [] }, ...section.children] : section.children;
}

export function siteNameOf({ name, plan }: ExportSource): string | undefined {
  return name ? toLabel(name) : plan.site && new URL(plan.site).host;
}

function placedIn({ children }: OutlineEntry, place: Entry["place"]): OutlineEntry[] {
  return children.filter(({ entry }) => entry.place === place);
}
