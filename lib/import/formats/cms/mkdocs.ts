import { InputError } from "@/lib/plan/errors";
import { excerpt } from "../../reading/report";
import type { Format } from "../format";
import { readConfig } from "./config";
import {
  checkLevel,
  recordOf,
  folderOfSite,
  rowsOfMenus,
  section,
  textIn,
  textOfHtml,
  type CmsItem,
} from "./menus";

const SOURCE_FILE = /\.(?:md|markdown|ipynb)$/i;
/** What plugins put entries in place of: awesome-pages' "...", a pattern of files, or another site's nav. */
const FOR_A_PLUGIN = /^(?:\.{3}(?:\s*\||\s*$)|[!*](?:include|import)\s)|^(?!https?:)[^*]*\*/;

export const mkdocs: Format = {
  label: "MkDocs settings",
  kind: "authored",
  hasMenus: true,
  matches: ({ text }) => /^(?:site_name:|nav: *(?:#.*)?\n\s*[-#]|nav: *\[)/m.test(text),
  read(source) {
    const config = readConfig(source.text, "YAML");
    if (!Array.isArray(config.nav)) {
      throw new InputError(
        "It has no nav, so MkDocs makes the menu from the folders. Crawl the built site instead.",
      );
    }

    const unread: string[] = [];
    /** As MkDocs does: about/team.md is at about/team/, and an index at its folder. */
    function addressOf(target: string): string {
      if (!SOURCE_FILE.test(target) || /^(?:\/|\w+:)/.test(target)) return target;
      const stem = target.replace(SOURCE_FILE, "").replace(/(^|\/)README$/, "$1index");
      const path =
        config.use_directory_urls === false
          ? `${stem}.html`
          : `${stem}/`.replace(/(^|\/)index\/$/, "$1");
      return `${folderOfSite(textIn(config.site_url))}/${path}`;
    }
    function pageAt(target: string, label: string | undefined): CmsItem[] {
      if (FOR_A_PLUGIN.test(target)) {
        unread.push(label ?? target);
        return [];
      }
      const address = addressOf(target);
      return [{ label, address, source: address === target ? undefined : target, children: [] }];
    }
    function itemsOf(entry: unknown, level: number): CmsItem[] {
      if (typeof entry === "string") return pageAt(entry, undefined);
      return Object.entries(recordOf(entry)).flatMap(([key, value]) => {
        const label = textOfHtml(key);
        checkLevel(level, label);
        if (typeof value === "string") return pageAt(value, label);
        const before = unread.length;
        const children = [value ?? []].flat().flatMap((child) => itemsOf(child, level + 1));
        return children.length === 0 && unread.length > before ? [] : section(label, children);
      });
    }
    /** Other menus are data for the theme, as Clickplan's export writes them. */
    function themeItemsOf(list: unknown, level: number): CmsItem[] {
      return (Array.isArray(list) ? list : []).map(recordOf).map(({ title, url, children }) => {
        checkLevel(level, textIn(title));
        const address = textIn(url);
        return {
          label: textOfHtml(textIn(title)),
          address: address && addressOf(address),
          children: themeItemsOf(children, level + 1),
        };
      });
    }

    const { footer, utility } = recordOf(config.extra);
    const menus = new Map([
      ["main", config.nav.flatMap((entry) => itemsOf(entry, 1))],
      ["utility", themeItemsOf(utility, 1)],
      ["footer", themeItemsOf(footer, 1)],
    ]);
    if (unread.length > 0) {
      source.report.notes.push(
        `A plugin makes the entries for “${excerpt(unread.join("”, “"))}”, so they are not in the file. Crawl the built site to have them.`,
      );
    }
    return { rows: rowsOfMenus(menus, textIn(config.site_url), source) };
  },
};
