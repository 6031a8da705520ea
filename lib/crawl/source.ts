import { realpath, stat } from "node:fs/promises";
import { InputError } from "@/lib/plan/errors";
import { readAddress } from "./address";
import { follow, type Fetcher } from "./fetch/fetcher";
import { Folder } from "./fetch/folder";
import { Network, type NetworkOptions } from "./fetch/network";
import { folderOf } from "./home";
import { readPage } from "./read/read-page";

/** Where a folder stands when nothing says where its site is. No such host can exist. */
export const NO_SITE = "https://site.invalid";

export interface Source {
  fetcher: Fetcher;
  /** The address to start at. */
  start: string;
  isFolder: boolean;
}

/** With a guard, the source is never taken for a folder. */
export async function openSource(
  source: string,
  options: NetworkOptions & { site?: string },
): Promise<Source> {
  const { site, guard } = options;
  const mayBeFolder = !guard && !/^https?:\/\//i.test(source);
  const facts = mayBeFolder
    ? await stat(/* turbopackIgnore: true */ source).catch(() => undefined)
    : undefined;
  if (!facts?.isDirectory()) {
    // A mistyped folder must not be looked up as a host.
    if (mayBeFolder) {
      throw new InputError(
        `${source} is not a folder. Name the folder of a built site, or give an address that starts with http:// or https://.`,
      );
    }
    const start = readAddress(source);
    return { fetcher: new Network(new URL(start), options), start, isFolder: false };
  }

  const root = await realpath(/* turbopackIgnore: true */ source);
  const url = new URL(site === undefined ? await siteOf(root) : readAddress(site));
  url.pathname = url.pathname.replace(/\/?$/, "/");
  return { fetcher: new Folder(root, url), start: url.href, isFolder: true };
}

/** A built site's home page often says where it stands. */
async function siteOf(root: string): Promise<string> {
  const folder = new Folder(root, new URL(NO_SITE));
  const { answer } = await follow((address) => folder.get(address, {}), NO_SITE);
  if (answer.status !== 200)
    throw new InputError(
      `${root} has no index.html. Name the folder that the site is built into, such as public or dist.`,
    );
  const { base = NO_SITE, canonical = base } = readPage(answer.body.toString(), `${NO_SITE}/`);
  return new URL(canonical).origin + folderOf(canonical);
}
