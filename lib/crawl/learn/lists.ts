import { anyOf } from "@/lib/language/words";
import { sameAddressKey, splitPath } from "@/lib/plan/urls";
import { Hint } from "../read/hints";
import type { Learned, MenuTree } from "./menu-tree";
import { targetsIn, type Site, type Target } from "./site";

const PAGING = new RegExp(String.raw`[/?&]${anyOf("pageNumber")}[-/=]?\d+/?(?:&|$)`, "i");

/**
 * Makes each page that is in no menu a list entry of a page that links to it: the one before it in
 * its breadcrumbs, or the nearest above it by its address, or else the one nearest to home. Returns
 * the pages that nothing reaches.
 */
export function learnLists(site: Site, tree: MenuTree): Target[] {
  const linkers = new Map<Target, Target[]>();
  for (const page of site.pages) {
    for (const target of site.linksOf(page)) {
      if (!target.page || tree.has(target) || target === page) continue;
      const known = linkers.get(target);
      if (known) known.push(page);
      else linkers.set(target, [page]);
    }
  }

  const inProgress = new Set<Target>();
  /** Its entry, once it has one, if its breadcrumbs or its address name a page that links to it. */
  function fileAtHome(target: Target): Learned | undefined {
    if (tree.has(target) || inProgress.has(target)) return tree.ownEntryOf(target);
    inProgress.add(target);
    const candidates = linkers.get(target) ?? [];
    const crumb = crumbBefore(target, site);
    const above = candidates
      .filter((page) => page !== site.home && isAbove(page, target))
      .sort((a, b) => keyOf(b).length - keyOf(a).length);
    const linker = candidates.find((page) => page === crumb) ?? above.at(0);
    const entry = linker && inProgress.size < 64 ? fileAtHome(linker) : undefined;
    inProgress.delete(target);
    return entry && file(target, entry, linker === crumb ? "breadcrumbs" : "page text");
  }
  function file(target: Target, linker: Learned, source: "breadcrumbs" | "page text"): Learned {
    // The further pages of a list are the same list.
    const parent = PAGING.test(linker.target?.path ?? "") ? (linker.parent ?? linker) : linker;
    return tree.add(parent, { target }, "list", { source, foundOn: linker.target?.path });
  }

  // From home outwards, a click at a time.
  const levels: Target[][] = [];
  const enqueue = (target: Target): void =>
    void (levels[tree.ownEntryOf(target)?.depth ?? 0] ??= []).push(target);
  const queued = new Set(site.pages.filter((page) => tree.has(page)));
  queued.forEach(enqueue);
  for (let depth = 0; depth < levels.length; depth++) {
    for (const page of levels[depth] ?? []) {
      const entry = tree.ownEntryOf(page);
      for (const target of site.linksOf(page)) {
        if (!entry || !target.page || queued.has(target)) continue;
        queued.add(target);
        const filed = fileAtHome(target) ?? file(target, entry, "page text");
        (levels[Math.max(depth, filed.depth)] ??= []).push(target);
      }
    }
  }
  return site.pages.filter((page) => !tree.has(page));
}

function crumbBefore(target: Target, site: Site): Target | undefined {
  const crumbs = site.blocksOf(target).filter(({ hints }) => hints & Hint.breadcrumbs);
  return [...targetsIn(crumbs.flatMap(({ items }) => items))].findLast((crumb) => crumb !== target);
}

function keyOf({ path = "" }: Target): string {
  return sameAddressKey(path)
    .replace(PAGING, "")
    .replace(/\.\w+$/, "");
}

function isAbove(page: Target, target: Target): boolean {
  const { pathname, query } = splitPath(sameAddressKey(target.path ?? ""));
  return (query ? `${pathname}/` : pathname).startsWith(`${keyOf(page)}/`);
}
