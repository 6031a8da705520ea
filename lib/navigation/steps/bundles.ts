import type { Page } from "@/lib/plan/schema";
import { holderOf, listOpen, menuOf, type NavigationEntry } from "../entry";
import {
  MENU_PLACES,
  onlyMoves,
  type Difference,
  type Differences,
  type EntryDifference,
  type PageDifference,
} from "./differences";
import { EntryMap } from "./entry-map";

/** The differences that one edit makes. The first says what the edit is. */
export type Bundle = [Difference, ...Difference[]];

/**
 * Gathers the differences into edits, in an order in which they can be made: from the main menu down,
 * so that an entry only goes where there is already a place for it, and removals last.
 */
export function bundlesOf(differences: Differences): Bundle[] {
  return new Bundler(differences).all();
}

class Bundler {
  /** The entries whose differences are in a bundle. */
  private readonly taken: EntryMap<true>;
  /** The pages that are new or have gone, by path, until an entry takes them into its bundle. */
  private readonly created: Map<string | undefined, Page>;
  private readonly gone: Map<string | undefined, Page>;
  /** By an entry that leaves: its own entries, where they all take its place. */
  private readonly heirs = new Map<NavigationEntry, EntryDifference[]>();

  constructor(private readonly differences: Differences) {
    const byPath = (pages: Page[]): Map<string, Page> =>
      new Map(pages.map((one) => [one.path, one]));
    this.taken = new EntryMap(differences.match.sides);
    this.created = byPath(differences.pages.created);
    this.gone = byPath(differences.pages.gone);
  }

  all(): Bundle[] {
    const { match, entries, pages, to } = this.differences;
    const departing = match.before.filter(
      (was) => entries.get(was)?.fate === "leaves" || this.gone.has(was.path),
    );
    for (const was of departing) this.findHeirs(was);

    const readdressed = pages.readdressed.map(([from, to]): Bundle => [{ kind: "page", from, to }]);
    const holders = match.after.filter(({ children }) => children.length > 0);
    const arriving = [to.home, ...holders].flatMap((holder) => this.within(holder));
    // A menu goes after those beneath it, which may have entries to hand up first.
    const leaving = departing.flatMap((was) => this.departure(was)).reverse();
    const unlinked = Array.from(this.created.values(), (to): Bundle => [
      { kind: "page", from: undefined, to },
    ]);
    const retired = Array.from(this.gone.values(), (from): Bundle => [
      { kind: "page", from, to: undefined, heir: pages.heirs.get(from) },
    ]);
    return [...readdressed, ...unlinked, ...arriving, ...leaving, ...retired];
  }

  private take(entry: NavigationEntry): EntryDifference | undefined {
    const difference = this.peek(entry);
    if (difference) this.claim(difference);
    return difference;
  }

  private peek(entry: NavigationEntry): EntryDifference | undefined {
    return this.taken.has(entry) ? undefined : this.differences.entries.get(entry);
  }

  private claim({ from, to }: EntryDifference): void {
    if (from) this.taken.set(from, true);
    if (to) this.taken.set(to, true);
  }

  /** The page that takes over this entry's page. */
  private heirOf({ path }: NavigationEntry): Page | undefined {
    const page = this.gone.get(path);
    return page && this.differences.pages.heirs.get(page);
  }

  /** An entry that is dissolved is one edit, though each of its own moves up a level, or to a merged page's heir. */
  private findHeirs(was: NavigationEntry): void {
    const { match, entries } = this.differences;
    if (entries.get(was)?.fate !== "leaves") return;
    const above = match.twinOf(holderOf(was));
    const survivors = menuOf(was).flatMap((child) => {
      const difference = entries.get(child);
      return difference?.fate === "stays" ? difference : [];
    });
    const heir = this.heirOf(was);
    const follows = (to: NavigationEntry): boolean =>
      (to.place === was.place && holderOf(to) === above) ||
      (heir !== undefined && holderOf(to)?.path === heir.path);
    const takesItsPlace = (one: EntryDifference): boolean =>
      onlyMoves(one) && one.to !== undefined && follows(one.to);
    if (survivors.length === 0 || !survivors.every(takesItsPlace)) return;
    this.heirs.set(was, survivors);
    for (const heir of survivors) this.claim(heir);
  }

  /** What changes in the menus and the list of one entry. */
  private within(holder: NavigationEntry): Bundle[] {
    const { orders } = this.differences;
    // A page that leaves the menus may keep a sidebar, which is then no longer beneath what it was.
    const own = this.peek(holder);
    const bundles =
      own?.fate === "leaves" && own.from && menuOf(holder).length > 0
        ? this.departure(own.from)
        : [];
    bundles.push(...(orders.get(holder) ?? []).map((order): Bundle => [order]));
    for (const place of [...MENU_PLACES, "list"] as const) {
      for (const is of menuOf(holder, place)) {
        const difference = this.peek(is)?.fate === "leaves" ? undefined : this.take(is);
        if (!difference) continue;
        // A section's page may go while its entry stays, as a heading.
        const page =
          is.kind === "page"
            ? this.takePage(undefined, is)
            : is.kind === "section" && this.takePage(difference.from, undefined);
        const bundle: Bundle = page ? [page, difference] : [difference];
        if (difference.fate === "arrives") this.addMembers(is, bundle);
        bundles.push(bundle);
      }
    }
    return bundles;
  }

  /** A new entry brings its new sub-menu, and a new heading takes in the entries that move under it. */
  private addMembers(top: NavigationEntry, bundle: Bundle): void {
    const isHeading = top.kind === "menu" || top.kind === "section";
    for (const is of menuOf(top)) {
      const difference = this.peek(is);
      // A page that has to be written is a step of its own, and so is a menu within a menu.
      if (!difference || this.created.has(is.path) || is.kind === "menu") continue;
      if (difference.fate === "stays" && (!isHeading || !onlyMoves(difference))) continue;
      this.claim(difference);
      bundle.push(difference);
      if (difference.fate === "arrives") this.addMembers(is, bundle);
    }
  }

  /** An entry leaves with what is left of its sub-menu, and a page with the pages beneath it. */
  private departure(was: NavigationEntry): Bundle[] {
    const difference = this.take(was);
    const page = was.kind === "page" ? this.takePage(was, undefined) : undefined;
    const first = page ?? difference;
    if (!first) return [];

    const bundle: Bundle = page && difference ? [page, difference] : [first];
    const goesToo = (entry: NavigationEntry): boolean =>
      entry === was ||
      entry.group === "list" ||
      (!this.heirs.has(entry) &&
        (entry.kind === "page" && this.gone.has(entry.path)
          ? (page !== undefined || was.kind !== "page") && !page?.heir && !this.heirOf(entry)
          : difference !== undefined && this.peek(entry)?.fate === "leaves"));
    for (const entry of listOpen(was, goesToo).slice(1).filter(goesToo)) {
      const parts = [entry.kind === "page" && this.takePage(entry, undefined), this.take(entry)];
      bundle.push(...parts.filter((part) => part !== false && part !== undefined));
    }
    return [[...bundle, ...(this.heirs.get(was) ?? [])]];
  }

  private takePage(
    was: NavigationEntry | undefined,
    is: NavigationEntry | undefined,
  ): PageDifference | undefined {
    const from = was && this.gone.get(was.path);
    const to = is && this.created.get(is.path);
    if (!from && !to) return undefined;
    this.gone.delete(from?.path);
    this.created.delete(to?.path);
    const heir = from && this.differences.pages.heirs.get(from);
    return { kind: "page", from, to, heir };
  }
}
