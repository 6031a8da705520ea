import { InputError } from "@/lib/plan/errors";
import type { Page } from "@/lib/plan/schema";
import { addressSchema, pathSchema } from "@/lib/plan/values";
import { slugOf } from "@/lib/plan/titles";
import { addressOf, foldersOf, isWebAddress, ownFolder, pageKey } from "@/lib/plan/urls";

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

/** A path for a page that has no address yet, in its section's folder and clear of all others. */
export function placeholderPath(title: string, section: string, taken: Iterable<string>): string {
  const folders = foldersOf(taken);
  const slug = slugOf(title);
  for (let copy = 1; ; copy++) {
    const path = `${ownFolder(section)}/${slug}${copy > 1 ? `-${copy}` : ""}/`;
    if (!folders.has(pageKey(path))) return path;
  }
}
