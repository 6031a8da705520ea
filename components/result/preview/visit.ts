import { createContext, use } from "react";
import { entriesAbove, menuOf, type NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { pageKey } from "@/lib/plan/urls";
import type { Relabel } from "../label-input";

/** Where the visitor is, in a form that fits both sites. */
export interface Visit {
  /** The entry that was clicked, and then those to show instead in a site that lacks it. */
  ids: string[];
  /** Whether the dropdowns that lead to it are open. */
  isOpen: boolean;
  clicks: number;
}

export function visitTo(item: NavigationEntry, navigation: Navigation, clicks: number): Visit {
  const target = entryLedTo(item, navigation);
  const ids = [item, target, ...entriesAbove(target).reverse()].map(({ id }) => id);
  return { ids, isOpen: menuOf(item).length > 0, clicks };
}

/** The entry of the page that a link leads to. Any other entry, or a link to another site, is its own. */
export function entryLedTo(item: NavigationEntry, { entries }: Navigation): NavigationEntry {
  const { link } = item;
  if (!link?.startsWith("/")) return item;
  const isTarget = ({ path }: NavigationEntry): boolean =>
    path !== undefined && pageKey(path) === pageKey(link);
  return entries.get(link) ?? [...entries.values()].find(isTarget) ?? item;
}

/** One dropdown starts open, to show that they do: one with a promotion in it, if there is one. */
export function firstVisit(navigation: Navigation): Visit {
  const dropdowns = menuOf(navigation.home).filter((item) => menuOf(item).length > 0);
  const promoting = dropdowns.find((item) => menuOf(item).some(({ promoted }) => promoted));
  return visitTo(promoting ?? dropdowns.at(0) ?? navigation.home, navigation, 0);
}

/** What the parts of one of the two sites share. */
interface SiteState {
  /** The entries that lead to where the visitor is. */
  trail: NavigationEntry[];
  isOpen: (item: NavigationEntry) => boolean;
  follow: (item: NavigationEntry) => void;
  /** Set while labels are being edited. */
  relabel: Relabel | undefined;
}

export const SiteContext = createContext<SiteState | undefined>(undefined);

export function useSite(): SiteState {
  const site = use(SiteContext);
  if (!site) throw new Error("useSite needs a SiteContext above it.");
  return site;
}
