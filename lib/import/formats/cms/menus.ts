import { decodeHTML } from "entities";
import { hasOneOf } from "@/lib/language/words";
import { MAX_LEVELS, MAX_TEXT_LENGTH } from "@/lib/plan/bounds";
import { cmsOf, type Cms, type MenuNames } from "@/lib/plan/cms";
import { InputError } from "@/lib/plan/errors";
import { PAGE_FIELDS } from "@/lib/plan/page-fields";
import { isWebAddress, pageKey } from "@/lib/plan/urls";
import { linkSchema, type Place } from "@/lib/plan/values";
import { checkRowCount, type Row } from "../../reading/rows";
import { tidyName } from "../../table/cells";
import type { Source } from "../../table/source";
import { hostKey, parseAddress } from "../../text/addresses";

/** An entry of a CMS's menu. One with no address is a heading. */
export interface CmsItem {
  /** None where the CMS takes it from the page. */
  label: string | undefined;
  address: string | undefined;
  /** The file or document that the CMS makes the page from. */
  source?: string;
  cms?: Cms;
  children: CmsItem[];
}

const SCHEME = /^(?:[a-z]+:|\/\/)/i;
const MAIN = hasOneOf("mainMenuName");
const SITE_WIDE: [RegExp, Place][] = [
  [hasOneOf("footerName"), "footer"],
  [hasOneOf("utilityName"), "utility"],
];

/** Where a menu of this name goes, unless it may be the main one. */
export function placeOfMenu(name: string): Place | undefined {
  return SITE_WIDE.find(([pattern]) => pattern.test(name))?.[1];
}

/**
 * The rows for a CMS's menus, by name. The main menu is the one asked for, or one named so, or the
 * largest. Those named as a footer or a utility strip go there, and the others are left out.
 * `setUpFor` gives what home is to keep for the export.
 */
export function rowsOfMenus(
  menus: Map<string, CmsItem[]>,
  site: string | undefined,
  { options, report }: Source,
  setUpFor?: (names: MenuNames, leftOut: string[]) => Cms,
): Row[] {
  const names = [...menus.keys()].filter((name) => sizeOf(menus.get(name) ?? []) > 0);
  if (names.length === 0)
    throw new InputError("It has no menu with anything in it. Add the site's sitemap instead.");
  const claimOf = (name: string): number =>
    placeOfMenu(name) ? 0 : sizeOf(menus.get(name) ?? []) * (MAIN.test(name) ? 1e6 : 1);
  const asked = names.find((name) => name.toLowerCase() === options.sheet?.toLowerCase());
  const chosen =
    asked ?? names.reduce((best, name) => (claimOf(name) > claimOf(best) ? name : best));
  if (names.filter((name) => !placeOfMenu(name)).length > 1 || options.sheet !== undefined)
    report.sheets = { noun: "Menu", names, chosen };
  if (options.sheet !== undefined && !asked)
    throw new InputError(`It has no menu “${options.sheet}”. It has ${names.join(", ")}.`, "sheet");

  const rows: Row[] = [];
  const add = (item: CmsItem, above: Row | "home", place: Place | undefined): void => {
    const menuText = tidyName(item.label).slice(0, MAX_TEXT_LENGTH) || undefined;
    // An entry that takes its words from its page is in the menus all the same.
    const row: Row = {
      number: rows.length + 1,
      address: item.address,
      above,
      values: {
        title: menuText,
        menuText,
        source: PAGE_FIELDS.source.schema.safeParse(item.source).data,
        cms: toText(item.cms),
        place: place ?? (menuText ? undefined : "menu"),
      },
    };
    checkRowCount(rows.push(row));
    for (const child of item.children) add(child, row, undefined);
  };
  for (const item of menus.get(chosen) ?? []) add(item, "home", undefined);
  const taken: MenuNames = { main: chosen };
  const siteWide = names.filter((other) => other !== chosen && placeOfMenu(other));
  for (const name of siteWide) {
    for (const item of menus.get(name) ?? []) add(item, "home", placeOfMenu(name));
    taken[placeOfMenu(name) === "footer" ? "footer" : "utility"] ??= name;
  }
  const leftOut = [...menus.keys()].filter((name) => name !== chosen && !siteWide.includes(name));
  const all = withLinks(rows, site);
  const setUp = setUpFor?.(taken, leftOut);
  all[0].values.cms = toText(setUp);
  if (setUp && !all[0].values.cms)
    report.notes.push("Its other menus are too large to keep, so an export will lack them.");
  return all;
}

function toText(cms: Cms | undefined): string | undefined {
  return cms && PAGE_FIELDS.cms.schema.safeParse(JSON.stringify(cms)).data;
}

/** A page has one row: where its sub-menu is, or else the nearest to home. Other entries become links. */
function withLinks(rows: Row[], stated: string | undefined): Row[] {
  const site = stated && isWebAddress(stated) ? new URL(stated) : commonestSite(rows);
  const home = site?.pathname.replace(/\/?$/, "/") ?? "/";
  const pathOf = (address = ""): string | undefined => {
    const parts = parseAddress(address);
    if (!parts || (parts.host && (!site || hostKey(parts.host) !== hostKey(site.host))))
      return undefined;
    return parts.host || parts.rest.startsWith("/")
      ? parts.rest.replace(/^(?!\/)/, "/")
      : home + parts.rest;
  };
  const parents = new Set(rows.map(({ above }) => above));
  const depthOf = ({ above }: Row): number => (typeof above === "object" ? 1 + depthOf(above) : 1);
  const rank = (row: Row): number => depthOf(row) - (parents.has(row) ? MAX_LEVELS : 0);

  const homeRow: Row = { number: 0, address: (site?.origin ?? "") + home, values: {} };
  const own = new Map([[pageKey(home), homeRow]]);
  for (const row of rows.toSorted((a, b) => rank(a) - rank(b))) {
    const { address, values } = row;
    const path = pathOf(address);
    if (path !== undefined && !own.has(pageKey(path))) {
      own.set(pageKey(path), row);
      row.address = parseAddress(address ?? "")?.host ? address : (site?.origin ?? "") + path;
      // A menu's words are no title, and would stand in the way of the page's own.
      values.title = undefined;
      continue;
    }
    row.address = undefined;
    const link = parents.has(row) ? undefined : linkSchema.safeParse(path ?? address).data;
    // An entry that leads nowhere is a heading or, with nothing beneath it, a planned page.
    const linkless = parents.has(row) || undefined;
    Object.assign(values, {
      link,
      linkless,
      source: undefined,
      cms: cmsOf(values).post ? undefined : values.cms,
      title: values.title ?? link ?? "Menu",
    });
  }
  return [homeRow, ...rows];
}

/** None if any entry has no host. Such a menu keeps its whole addresses for other sites. */
function commonestSite(rows: Row[]): URL | undefined {
  const counts = new Map<string, number>();
  for (const { address = "" } of rows) {
    if (address && !SCHEME.test(address)) return undefined;
    const origin = isWebAddress(address) && new URL(address).origin;
    if (origin) counts.set(origin, (counts.get(origin) ?? 0) + 1);
  }
  const [origin] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return origin ? new URL(origin) : undefined;
}

function sizeOf(items: CmsItem[]): number {
  return items.reduce((size, { children }) => size + 1 + sizeOf(children), 0);
}

/** Nests entries that name their parents, in their given order. One whose parent is missing is at the top. */
export function nestEntries(
  entries: { id: string; parent: string | undefined; item: CmsItem }[],
): CmsItem[] {
  // An entry may have its parent's name for its id, and is then not the one that is meant.
  const claimants = entries.toSorted(
    (a, b) => Number(a.id === a.parent) - Number(b.id === b.parent),
  );
  const byId = new Map(claimants.reverse().map((entry) => [entry.id, entry]));
  const top: CmsItem[] = [];
  for (const entry of entries) {
    let levels = 1;
    for (let above = byId.get(entry.parent ?? ""); above; above = byId.get(above.parent ?? ""))
      checkLevel(++levels, entry.item.label);
    (byId.get(entry.parent ?? "")?.item.children ?? top).push(entry.item);
  }
  return top;
}

export function checkLevel(level: number, label: string | undefined): void {
  if (level <= MAX_LEVELS) return;
  throw new InputError(
    `The entry “${label?.slice(0, 80) ?? ""}” is beneath itself, or more than ${MAX_LEVELS} levels deep.`,
  );
}

/** Where a section cannot be a page, its page stands first in it under the same label, or none. */
export function section(label: string | undefined, children: CmsItem[]): CmsItem {
  const [first, ...rest] = children;
  const isOwn =
    first?.address !== undefined &&
    first.children.length === 0 &&
    rest.length > 0 &&
    (first.label === label || (first.label === undefined && first.address.endsWith("/")));
  return isOwn ? { ...first, label, children: rest } : { label, address: undefined, children };
}

/** For a CMS whose labels are HTML. */
export function textOfHtml(html: string | undefined): string | undefined {
  return html && decodeHTML(html.slice(0, MAX_TEXT_LENGTH).replace(/<\/?[a-z][^<>]*>/gi, ""));
}

export function recordOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : {};
}

export function textIn(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** "/docs" for a site at https://example.org/docs/, and nothing for one at the root. */
export function folderOfSite(site = ""): string {
  return /^\w+:\/\/[^/]+(\/.*?)\/?$/.exec(site)?.[1].replace(/\/$/, "") ?? "";
}
