import { demandsOf, fromCents } from "@/lib/plan/demands";
import { listEntries, type Placement } from "@/lib/plan/entries";
import type { Entry, Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { solveParsed } from "@/lib/solver/solve";

export const AUDIT_FORMAT = 1;

export interface AuditInput {
  /** Its limits are the ones that are checked. */
  plan: Plan;
  /** The planned layout. With it, the audit says which planned changes are done. */
  result?: Result;
  /** The site as a crawl has just found it. */
  live: Plan;
  /** The site as the crawl before found it. With it, the audit says what has drifted. */
  previous?: Plan;
}

interface NamedPage {
  path: string;
  label: string;
}

export interface AuditedLimit extends NamedPage {
  limit: number;
  penalty: number;
  required: boolean;
  /** Null if the live site's navigation does not reach it. */
  clicks: number | null;
  met: boolean;
}

/** A page that the layout lists in a menu where the plan's own site does not. */
export interface AuditedChange extends NamedPage {
  /** That menu, as in "the main menu" or "Study › More". */
  menu: string;
  done: boolean;
}

export interface Drift extends NamedPage {
  kind: "added" | "removed" | "moved" | "relabelled";
  /** The menus that it stood in and stands in, or for "relabelled" its labels. */
  before?: string;
  after?: string;
}

export interface Audit {
  format: typeof AUDIT_FORMAT;
  /** What the live site pays under the plan's limits. */
  penalty: number;
  /** The missed ones first: required, and then the dearest. */
  limits: AuditedLimit[];
  /** The paths of the required limits that are missed. */
  conflicts: string[];
  changes: AuditedChange[];
  drift: Drift[];
}

/** One place where a site links to a page. */
interface Listing extends NamedPage {
  depth: number;
  /** The same for one menu in a plan and in a crawl of the site that was built from it. */
  menuKey: string;
  menu: string;
  isInMenu: boolean;
}

/** Holds a live site against a plan. Clicks are steps through the site's own navigation. */
export function audit({ plan, result, live, previous }: AuditInput): Audit {
  const now = listingsOf(menusOf(live));
  const planned = listingsOf(menusOf(plan));

  const limits = [...demandsOf(plan).values()]
    .map(({ page: { path }, limit, cents, required }): AuditedLimit => {
      const key = pageKey(path);
      const clicks = now.get(key)?.[0].depth ?? null;
      const label = (planned.get(key) ?? now.get(key))?.[0].label ?? path;
      return {
        path,
        label,
        limit,
        penalty: fromCents(cents),
        required,
        clicks,
        met: clicks !== null && clicks <= limit,
      };
    })
    .sort(
      (a, b) =>
        Number(a.met) - Number(b.met) ||
        Number(b.required) - Number(a.required) ||
        b.penalty - a.penalty,
    );
  const missed = limits.filter(({ met }) => !met);

  return {
    format: AUDIT_FORMAT,
    penalty: fromCents(missed.reduce((sum, { penalty }) => sum + Math.round(100 * penalty), 0)),
    limits,
    conflicts: missed.filter(({ required }) => required).map(({ path }) => path),
    changes: result
      ? changesOf(listingsOf(result.tree), listingsOf(menusOf(asItWas(plan))), now)
      : [],
    drift: previous ? driftOf(listingsOf(menusOf(previous)), now) : [],
  };
}

function menusOf(plan: Plan): Entry {
  return solveParsed({
    ...plan,
    decisions: undefined,
    settings: { ...plan.settings, layout: "improve", maxChanges: 0, promotions: [] },
  }).tree;
}

/** Before a planner moved or added any page. If those moves cannot be undone one by one, as it is. */
function asItWas(plan: Plan): Plan {
  const pages = plan.pages.map((page) =>
    page.planned
      ? { ...page, place: "none" as const }
      : { ...page, parent: page.formerParent ?? page.parent },
  );
  try {
    menusOf({ ...plan, pages });
    return { ...plan, pages };
  } catch {
    return plan;
  }
}

/** By each page's key, the nearest first. */
function listingsOf(tree: Entry): Map<string, Listing[]> {
  const listings = new Map<string, Listing[]>();
  for (const placement of listEntries(tree)) {
    const { entry, depth } = placement;
    const path =
      entry.kind === "page" ? entry.path : entry.kind === "link" ? entry.link : undefined;
    if (!path?.startsWith("/")) continue;
    const listing = {
      path,
      label: entry.label,
      depth,
      isInMenu: entry.place !== "list",
      ...menuOf(placement),
    };
    listings.set(
      pageKey(path),
      [...(listings.get(pageKey(path)) ?? []), listing].sort((a, b) => a.depth - b.depth),
    );
  }
  return listings;
}

function menuOf({ entry: { place }, parent }: Placement): Pick<Listing, "menu" | "menuKey"> {
  if (place === "footer") return { menu: "the footer", menuKey: place };
  if (place === "utility") return { menu: "the utility strip", menuKey: place };
  const labels: string[] = [];
  for (let above = parent; above?.parent; above = above.parent) labels.unshift(above.entry.label);
  // A heading's path is a placeholder, so it is known by its label.
  const owner =
    parent?.entry.kind === "page" || !parent?.parent
      ? `page ${pageKey(parent?.entry.path ?? "")}`
      : parent.entry.label.toLowerCase();
  const menu = labels.join(" › ");
  if (place === "list")
    return { menu: `a list on ${menu || "the home page"}`, menuKey: `list ${owner}` };
  return { menu: menu || "the main menu", menuKey: parent?.parent ? owner : "main" };
}

function changesOf(
  planned: Map<string, Listing[]>,
  before: Map<string, Listing[]>,
  now: Map<string, Listing[]>,
): AuditedChange[] {
  return [...planned].flatMap(([key, listings]) =>
    listings.flatMap(({ path, label, menu, menuKey }) => {
      const isThere = (site: Map<string, Listing[]>): boolean =>
        site.get(key)?.some((other) => other.menuKey === menuKey) ?? false;
      return isThere(before) ? [] : { path, label, menu, done: isThere(now) };
    }),
  );
}

/** Only the menus drift. A new post in a list is the site going about its business. */
function driftOf(before: Map<string, Listing[]>, now: Map<string, Listing[]>): Drift[] {
  return [...new Set([...now.keys(), ...before.keys()])].flatMap((key): Drift[] => {
    const [was, is] = [before, now].map(
      (site) => site.get(key)?.filter(({ isInMenu, depth }) => isInMenu && depth > 0) ?? [],
    );
    const first = is.at(0) ?? was.at(0);
    if (!first) return [];
    const page = { path: first.path, label: first.label };
    const menusIn = (listings: Listing[]): string =>
      listings.map(({ menu }) => menu).join(" and in ");
    const keysIn = (listings: Listing[]): string =>
      listings
        .map(({ menuKey }) => menuKey)
        .sort()
        .join("\n");
    if (was.length === 0) return [{ ...page, kind: "added", after: menusIn(is) }];
    if (is.length === 0) return [{ ...page, kind: "removed", before: menusIn(was) }];
    if (keysIn(was) !== keysIn(is))
      return [{ ...page, kind: "moved", before: menusIn(was), after: menusIn(is) }];
    return was[0].label === first.label
      ? []
      : [{ ...page, kind: "relabelled", before: was[0].label, after: first.label }];
  });
}
