import { visibleTree } from "@/lib/plan/entries";
import type { Entry } from "@/lib/plan/result";
import { linkOf } from "./addresses";
import { noteAbout, toLabel } from "./text";
import type { ExportSource } from "./types";

/** An entry as visitors see it. Its title and url hold nothing that a format cannot. */
export interface MenuItem {
  kind: Entry["kind"];
  title: string;
  path?: string;
  /** A heading has none, and nor has a page that is only planned. */
  url?: string;
  promoted?: boolean;
  children: MenuItem[];
}

/** The home page, with all the menus beneath it. */
export function menuOf({ plan, result }: ExportSource): MenuItem {
  const pages = new Map(plan.pages.map((page) => [page.path, page]));
  const toItem = ({ kind, title, path, promoted, children }: Entry): MenuItem => {
    const page = kind === "page" ? pages.get(path) : undefined;
    const url = page && linkOf(page, plan.site);
    return { kind, title: toLabel(title), path, url, promoted, children: children.map(toItem) };
  };
  return toItem(visibleTree(result.tree));
}

/** For a consumer whose headings cannot be links: a section's own page comes first in its menu. */
export function withOwnPage(section: MenuItem): MenuItem[] {
  return section.url ? [{ ...section, children: [] }, ...section.children] : section.children;
}

/** What to know about the links before putting the menus on a site. */
export function linkNotes({ plan }: ExportSource): string[] {
  const pages = plan.pages.filter((page) => !page.linkless);
  const planned = pages.filter((page) => page.planned);
  const vanished = pages.filter((page) => page.vanished && !page.planned);
  return [
    ...noteAbout(
      "Listed without a link, as not on the site yet",
      planned.map((page) => page.path),
    ),
    ...noteAbout(
      "Still linked, though missing from the latest crawl or sitemap",
      vanished.map((page) => page.path),
    ),
  ];
}

export function siteNameOf({ name, plan }: ExportSource): string | undefined {
  return name ? toLabel(name) : plan.site && new URL(plan.site).host;
}
