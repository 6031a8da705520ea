import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { crawl } from "@/lib/crawl/crawl";
import { compact } from "@/lib/labels/text";
import { decodeEscapes, PAGE_ENDING, sameAddressKey } from "@/lib/plan/urls";
import { solveParsed } from "@/lib/solver/solve";

/**
 * A site that is built into the root of a public repository. Its main menu was model-labelled from
 * the home page's markup, as a wide screen would show it. A titled group is a level, unless it is its panel's
 * only one. A teaser's words are no level, and a button outside the menu's own list is no entry.
 */
export interface PublicSite {
  /** The sites of one batch were all labelled before the learner ran on any of them. */
  batch: number;
  repository: string;
  commit: string;
  /** A dropdown has titled groups. */
  isMega: boolean;
  /** Its main menu, as `hashesOf` gives it, parted by spaces. The site's own words are not kept. */
  entries: string;
}

export interface Entry {
  label?: string;
  path?: string;
  children: Entry[];
}

const SITE = "https://www.example.org";
const TOP = "top";
/** Enough to read every page of the menus. */
const MOST_PAGES = 300;

export const PUBLIC_SITES: PublicSite[] = readFileSync(
  path.join(import.meta.dirname, "public-sites.jsonl"),
  "utf8",
)
  .split("\n")
  .flatMap((line) => (line ? JSON.parse(line) : []));

const hash = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 6);

function keyOf(address: string | undefined): string | undefined {
  if (!address?.startsWith("/")) return undefined;
  return decodeEscapes(sameAddressKey(address)).replace(PAGE_ENDING, "") || undefined;
}

/** "page:parent's label:parent's page" for each link to a page of the site, but home and its parent's own. */
export function hashesOf(entries: Entry[], parent?: Entry): string[] {
  const above = keyOf(parent?.path);
  const under = parent
    ? [hash(compact(parent.label ?? "")), ...(above ? [hash(above)] : [])]
    : [TOP];
  return entries.flatMap((entry) => {
    const key = keyOf(entry.path);
    const own = key && key !== above ? [[hash(key), ...under].join(":")] : [];
    return [...own, ...hashesOf(entry.children, entry)];
  });
}

/** An entry is right if it has the right page under the right parent, known by its label or its page. */
export function f1Of(knownHashes: string[], foundHashes: string[]): number {
  const [known, all] = [knownHashes, foundHashes].map((rows) => rows.map((row) => row.split(":")));
  const [pages, menus] = [known.map(([page]) => page), known.flatMap((row) => row.slice(1))];
  // A sidebar that the labels do not cover is neither right nor wrong.
  const found = all.filter(
    ([page, ...under]) => pages.includes(page) || under.some((key) => menus.includes(key)),
  );
  const shareIn = (rows: string[][], others: string[][]): number =>
    rows.filter(([page, ...under]) =>
      others.some(
        ([other, ...above]) => other === page && above.some((key) => under.includes(key)),
      ),
    ).length / rows.length;
  const [recall, precision] = [shareIn(known, found), shareIn(found, known)];
  return (2 * recall * precision) / (recall + precision) || 0;
}

/** Where a site's clone is, in a folder that has each as OWNER+NAME. */
export function cloneOf({ repository }: PublicSite, clones: string): string | undefined {
  const clone = path.join(clones, repository.replace("/", "+"));
  return existsSync(clone) ? clone : undefined;
}

/** A partial clone may lack a file, which is then passed over. */
function copyPages(clone: string, commit: string, folder: string): void {
  const git = (words: string[], input?: string): Buffer =>
    execFileSync("git", ["-C", clone, ...words], { input, maxBuffer: Infinity });
  const files = [
    ...git(["ls-tree", "-rz", commit])
      .toString()
      .matchAll(/blob (\w+)\t([^\0]+\.html?)\0/g),
  ];
  const blobs = git(["cat-file", "--batch"], files.map(([, id]) => `${id}\n`).join(""));
  let place = 0;
  for (const [, , name] of files) {
    const start = blobs.indexOf("\n", place) + 1;
    const size = Number(blobs.toString("utf8", place, start).split(" ")[2] ?? -1);
    place = start + size + 1;
    if (size < 0 || name.split("/").includes("..")) continue;
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), blobs.subarray(start, start + size));
  }
}

/** Copies a commit's HTML files into `scratch`, crawls them there, and scores the main menu. */
export async function scorePublicSite(
  site: PublicSite,
  clone: string,
  scratch: string,
): Promise<number> {
  const folder = path.join(scratch, site.commit);
  if (!existsSync(folder)) copyPages(clone, site.commit, folder);
  // GitHub serves a project's pages beneath its repository's name, and the site's links may say so.
  const beneath = `/${site.repository.split("/")[1]}/`;
  const home = readFileSync(path.join(folder, "index.html"), "utf8");
  // A site with a <base> stands where that says.
  const { origin } = new URL(/<base href=["']?(http[^"'\s>]+)/.exec(home)?.[1] ?? SITE);
  const { plan } = await crawl(folder, {
    site: home.includes(`href="${beneath}`) ? origin + beneath : origin,
    maxPages: MOST_PAGES,
  });
  const { tree } = solveParsed({ ...plan, settings: { ...plan.settings, maxChanges: 0 } });
  const menuOf = ({ children }: typeof tree): Entry[] =>
    children
      .filter(({ place }) => !place)
      .map((entry) => ({
        label: entry.label,
        // A link to a file, or to a page that is missing, has its whole address.
        path:
          entry.kind === "link"
            ? entry.link?.replace(origin, "")
            : entry.kind === "page"
              ? entry.path
              : undefined,
        children: menuOf(entry),
      }));
  return f1Of(site.entries.split(" "), hashesOf(menuOf(tree)));
}
