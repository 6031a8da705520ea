import type { NavigationEntry } from "@/lib/navigation/entry";
import type { Plan } from "@/lib/plan/schema";
import { decodeEscapes, folderAbove, PAGE_ENDING } from "@/lib/plan/urls";
import { Menus } from "./menu";

/** Where a site generator's own addresses start: the folder of the home page. */
export function baseOf({ home }: Plan): string {
  return home.endsWith("/") ? home : folderAbove(home);
}

/** A page's path beneath the base, decoded, if a site generator could have made it. */
export function generatedPathOf(entry: NavigationEntry, menus: Menus): string | undefined {
  const [page, url] = [menus.pageOf(entry), menus.urlOf(entry)];
  const base = baseOf(menus.plan);
  if (!url || !page?.path.startsWith(base)) return undefined;
  const path = decodeEscapes(page.path.slice(base.length));
  const isScript = PAGE_ENDING.test(path) && !/html?$/i.test(path);
  return isScript || /[?#%\\\p{Cc}\p{Cs}\ufffe\uffff]|(?:^|\/)[/.]|\.pdf$/u.test(path)
    ? undefined
    : path;
}

/** An address on the plan's own site as a path from the root. Any other stays as it is. */
export function fromRoot(url: string, { site }: Plan): string {
  const origin = site && /^\w+:\/\/[^/?#]*/.exec(site)?.[0];
  const path = origin && url.startsWith(origin) ? url.slice(origin.length) : "";
  return /^\/(?![/\\])/.test(path) ? path : url;
}
