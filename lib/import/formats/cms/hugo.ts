import { isWebAddress } from "@/lib/plan/urls";
import type { Format } from "../format";
import { readConfig } from "./config";
import { nestEntries, recordOf, folderOfSite, rowsOfMenus, textIn, type CmsItem } from "./menus";

const IN_TOML = /^[ \t]*\[\[(?:(?:languages\.[\w-]+\.)?menus?\.[\w"-]+|main|footer)\]\]/im;
const IN_YAML =
  /^ *menus?: *\n\s*[\w-]+: *\n\s*- |^main: *\n\s*- +(?:\{ *)?(?:name|identifier|pageRef|url|weight|params):/im;
const IN_JSON = /^\s*\{[^]{0,100000}?"menus?"\s*:\s*\{\s*"[\w-]+"\s*:\s*\[/i;

/** hugo.toml, its YAML and JSON forms, or a menus file of a config folder. */
export const hugo: Format = {
  label: "Hugo menus",
  kind: "authored",
  hasMenus: true,
  matches: ({ text }) => IN_TOML.test(text) || IN_YAML.test(text) || IN_JSON.test(text),
  read(source) {
    const { text } = source;
    const config = lowerKeys(
      readConfig(text, IN_JSON.test(text) ? "JSON" : IN_TOML.test(text) ? "TOML" : "YAML"),
    );
    const languages = lowerKeys(config.languages);
    const code = (textIn(config.defaultcontentlanguage) ?? "en").toLowerCase();
    const language = lowerKeys(languages[code] ?? Object.values(languages)[0]);
    const named = recordOf(
      config.menu ?? config.menus ?? language.menu ?? language.menus ?? config,
    );

    const site = textIn(config.baseurl);
    // Hugo puts the site's own folder before an address that starts at the root.
    const folder = folderOfSite(site);
    const languageFolder = config.defaultcontentlanguageinsubdir === true ? `/${code}` : "";
    const menus = Object.entries(named).map(([name, entries]): [string, CmsItem[]] => [
      name,
      Array.isArray(entries) ? menuOf(entries, folder, languageFolder) : [],
    ]);
    return { rows: rowsOfMenus(new Map(menus), site ?? siteOfPages(named), source) };
  },
};

/** An entry with a `pageRef` is a page of the site, so its whole address says where that stands. */
function siteOfPages(menus: Record<string, unknown>): string | undefined {
  const address = Object.values(menus)
    .flat()
    .map(lowerKeys)
    .flatMap(({ pageref, url }) => (pageref ? (textIn(url) ?? []) : []))
    .find(isWebAddress);
  return address && new URL(address).origin;
}

/** Hugo sorts by weight and then by name, with no weight last. */
function menuOf(entries: unknown[], folder: string, languageFolder: string): CmsItem[] {
  const weightOf = ({ weight }: Record<string, unknown>): number =>
    Number(weight) || Number.MAX_SAFE_INTEGER;
  const sorted = entries
    .map(lowerKeys)
    .sort(
      (a, b) =>
        weightOf(a) - weightOf(b) ||
        (textIn(a.name) ?? "").localeCompare(textIn(b.name) ?? "", "en"),
    );
  return nestEntries(
    sorted.map(({ name, title, identifier, parent, url, pageref }) => {
      const page = textIn(pageref)
        ?.replace(/(?:\/?_?index)?\.md$/, "")
        .replace(/^\/?/, "/")
        .replace(/\/?$/, "/")
        .toLowerCase();
      const target = textIn(url) || (page && languageFolder + page);
      const address =
        !target || target.startsWith("#")
          ? undefined
          : /^\/(?!\/)/.test(target)
            ? folder + target
            : target;
      const item = { label: textIn(name ?? title), address, children: [] };
      return { id: textIn(identifier ?? name) ?? "\0", parent: textIn(parent), item };
    }),
  );
}

/** Hugo's keys are the same in any case. */
function lowerKeys(value: unknown): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(recordOf(value)).map(([key, inner]) => [key.toLowerCase(), inner]),
  );
}
