import { createContext, use } from "react";
import type { DrawnMenus } from "@/lib/analysis/menus/drawn-menus";
import { entriesAbove, type OutlineEntry } from "@/lib/analysis/menus/outline";
import type { Relabel } from "../label-input";

/** Where the visitor is, in a form that fits both sites. */
export interface Visit {
  /** The entry that was clicked, and then those to show instead in a site that lacks it. */
  ids: string[];
  /** Whether the dropdowns that lead to it are open. */
  isOpen: boolean;
  clicks: number;
}

export function visitTo(item: OutlineEntry, menus: DrawnMenus, clicks: number): Visit {
  const target = menus.targetOf(item);
  const ids = [item, target, ...entriesAbove(target).reverse()].map(({ id }) => id);
  return { ids, isOpen: menus.menuOf(item).length > 0, clicks };
}

/** One dropdown starts open, to show that they do: one with a promotion in it, if there is one. */
export function firstVisit(home: OutlineEntry, menus: DrawnMenus): Visit {
  const dropdowns = menus.menuOf(home).filter((item) => menus.menuOf(item).length > 0);
  const promoting = dropdowns.find((item) =>
    menus.menuOf(item).some(({ entry }) => entry.promoted),
  );
  return visitTo(promoting ?? dropdowns.at(0) ?? home, menus, 0);
}

/** What the parts of one of the two sites share. */
interface SiteState {
  menus: DrawnMenus;
  /** The entries that lead to where the visitor is. */
  trail: OutlineEntry[];
  isOpen: (item: OutlineEntry) => boolean;
  follow: (item: OutlineEntry) => void;
  /** Set while labels are being edited. */
  relabel: Relabel | undefined;
}

export const SiteContext = createContext<SiteState | undefined>(undefined);

export function useSite(): SiteState {
  const site = use(SiteContext);
  if (!site) throw new Error("useSite needs a SiteContext above it.");
  return site;
}
