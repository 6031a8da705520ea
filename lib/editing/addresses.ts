import { InputError } from "@/lib/plan/errors";
import { addressSchema, pathSchema, type Page } from "@/lib/plan/schema";
import { addressOf, isWebAddress, PAGE_EXTENSION, pageKey, splitPath } from "@/lib/plan/urls";

const SLUG_LENGTH = 60;

/** Reads a path or a whole address, as a planner types it. */
export function readAddress(text: string, site: string | undefined): Pick<Page, "path" | "url"> {
  const address = text.trim();
  const isWhole = isWebAddress(address);
  if (!(isWhole ? addressSchema : pathSchema).safeParse(address).success) {
    const message = "An address starts with / or https://, as in /study/apply/.";
    throw new InputError(message, "address");
  }
  if (!isWhole) return { path: address };
  const path = address.replace(/^\w+:\/\/[^/?#]*\/?/, "/");
  return addressOf({ path }, site) === address ? { path } : { path, url: address };
}

/** The key of every folder that these paths are in, or are the page of. */
export function foldersOf(paths: Iterable<string>): Set<string> {
  const keys = new Set<string>();
  for (const path of paths) {
    // A key that is already there has brought every folder above it.
    for (let key = ownFolder(path); !keys.has(key); key = key.replace(/\/[^/]*$/, "")) {
      keys.add(key);
    }
  }
  return keys;
}

/** A path for a page that has no address yet, in its section's folder and clear of all others. */
export function placeholderPath(title: string, section: string, taken: Iterable<string>): string {
  const folders = foldersOf(taken);
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["page"];
  const slug = [...words.join("-")].slice(0, SLUG_LENGTH).join("");
  for (let copy = 1; ; copy++) {
    const path = `${ownFolder(section)}/${slug}${copy > 1 ? `-${copy}` : ""}/`;
    if (!folders.has(pageKey(path))) return path;
  }
}

/** The key of the folder that a page is, or could be, the page of. */
function ownFolder(path: string): string {
  return pageKey(splitPath(path).pathname).replace(PAGE_EXTENSION, "");
}
