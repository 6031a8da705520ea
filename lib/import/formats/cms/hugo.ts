import type { Cms, MenuNames } from "@/lib/plan/cms";
import { isWebAddress } from "@/lib/plan/urls";
import type { Format } from "../format";
import { readConfig } from "./config";
import { folderOfSite, nestEntries, recordOf, rowsOfMenus, textIn, type CmsItem } from "./menus";

const IN_TOML = /^[ \t]*\[\[(?:(?:(?:languages\.)?[\w-]+\.)?menus?\.[\w"-]+|main|footer)\]\]/im;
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
    const syntax = IN_JSON.test(text) ? "JSON" : IN_TOML.test(text) ? "TOML" : "YAML";
    const config = lowerKeys(readConfig(text, syntax));
    const name = source.report.name.replace(/^.*[/\\]/, "");
    // A config folder's languages.toml has them at its top.
    const languages = lowerKeys(/^languages\./i.test(name) ? config : config.languages);
    const code = (textIn(config.defaultcontentlanguage) ?? "en").toLowerCase();
    const key = code in languages ? code : Object.keys(languages)[0];
    const language = lowerKeys(languages[key]);
    const [shared, own] = [config.menu ?? config.menus, language.menu ?? language.menus];
    const named = recordOf(own ?? shared ?? config);
    const isMenusFile = !shared && !own;
    const ending = syntax.toLowerCase();

    /** Hugo reads a config folder's menus file last, so it takes the place of menus anywhere else. */
    function fileForMenus(): string | undefined {
      if (own && /^[\w-]+$/.test(key)) return `menus.${key}.${ending}`;
      if (isMenusFile && /^menus?(?:\.[\w-]+)?\.(?:toml|ya?ml|json)$/.test(name)) return name;
      return isMenusFile || syntax !== "TOML" ? `menus.${ending}` : undefined;
    }
    const site = textIn(config.baseurl);
    // Hugo puts the site's own folder before an address that starts at the root.
    const folder = folderOfSite(site);
    const languageFolder = config.defaultcontentlanguageinsubdir === true ? `/${code}` : "";
    const menus = Object.entries(named).map(([name, entries]): [string, CmsItem[]] => [
      name,
      Array.isArray(entries) ? menuOf(entries, folder, languageFolder) : [],
    ]);
    const setUp = (names: MenuNames, leftOut: string[]): Cms => {
      const others = Object.fromEntries(isMenusFile ? leftOut.map((one) => [one, named[one]]) : []);
      return { hugo: { syntax, file: fileForMenus(), names, others, folder: languageFolder } };
    };
    return { rows: rowsOfMenus(new Map(menus), site ?? siteOfPages(named), source, setUp) };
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
