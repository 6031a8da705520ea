import { groupBy } from "@/lib/plan/group-by";
import { isWebAddress, pageKey } from "@/lib/plan/urls";
import { holderOf, isEntry, listOpen, menuOf, targetOf, type NavigationEntry } from "../entry";
import type { Navigation } from "../navigation";
import type { PageMatch } from "./match-pages";
import { EntryMap, type Sides } from "./entry-map";
import { pairUnique } from "./pairing";

type Entries = NavigationEntry[];
type BothSides = [before: Entries, after: Entries];

/** Which entries of two navigations are the same entry. */
export class EntryMatch {
  /** Without home and groups, in menu order. */
  readonly before: Entries;
  readonly after: Entries;
  readonly sides: Sides;
  /** From either side to the other. */
  private readonly twins: EntryMap<NavigationEntry>;
  /** Where each entry leads, as a number that is the same on both sides. */
  private readonly targets: EntryMap<number>;
  private readonly targetNumbers = new Map<string, number>();
  /** By a target's number: the first entry that leads there, and how many do. */
  private readonly firsts: Entries = [];
  private readonly uses: number[] = [];

  constructor(from: Navigation, to: Navigation, { moved }: PageMatch) {
    const renamed = new Map(moved.map(([was, is]) => [pageKey(was.path), pageKey(is.path)]));
    const hosts = [from, to].flatMap(({ plan }) => (plan.site ? hostOf(new URL(plan.site)) : []));
    this.sides = [listOpen(from.home), listOpen(to.home)];
    this.twins = new EntryMap(this.sides);
    this.targets = new EntryMap(this.sides);
    this.before = this.list(this.sides[0], hosts, renamed);
    const earlierUses = [...this.uses];
    this.after = this.list(this.sides[1], hosts, new Map());
    this.pair(from.home, to.home);

    const left = this.matchSoleTargets(earlierUses);
    const repeated = this.byTarget(left);
    this.matchMenus(left, ({ kind }) => kind === "section" || kind === "menu");
    this.matchRepeats(repeated);
    // What is left may have changed its target: a heading that has got a page, or a link that was mended.
    this.matchMenus(left, (entry) => menuOf(entry).length > 0);
    this.matchBy(...left, (entry) =>
      isInMenu(entry) ? `${this.menuKey(entry)}\n${entry.label}` : undefined,
    );
  }

  twinOf(entry: NavigationEntry | undefined): NavigationEntry | undefined {
    return entry && this.twins.get(entry);
  }

  leadAlike(one: NavigationEntry, other: NavigationEntry): boolean {
    return this.targets.get(one) === this.targets.get(other);
  }

  private list(side: Entries, hosts: string[], renamed: Map<string, string>): Entries {
    const entries: Entries = [];
    for (const entry of side) {
      if (!entry.parent || !isEntry(entry)) continue;
      entries.push(entry);
      const target = targetOf(entry);
      if (target === undefined) continue;
      const key = keyOfTarget(target, hosts, renamed);
      const number = this.targetNumbers.get(key) ?? this.uses.length;
      if (number === this.uses.length) {
        this.targetNumbers.set(key, number);
        this.firsts.push(entry);
        this.uses.push(0);
      }
      this.targets.set(entry, number);
      this.uses[number]++;
    }
    return entries;
  }

  private pair(was: NavigationEntry, is: NavigationEntry): void {
    this.twins.set(was, is);
    this.twins.set(is, was);
  }

  private unmatched(entries: Entries): Entries {
    return entries.filter((entry) => !this.twins.has(entry));
  }

  /** Most targets have one entry on each side. Returns the entries that are left. */
  private matchSoleTargets(earlierUses: number[]): BothSides {
    const left: Entries = [];
    for (const is of this.after) {
      const target = this.targets.get(is);
      const isSole = target !== undefined && earlierUses[target] === 1 && this.uses[target] === 2;
      if (isSole) this.pair(this.firsts[target], is);
      else left.push(is);
    }
    return [this.unmatched(this.before), left];
  }

  /** The entries of each target that both sides have. */
  private byTarget(sides: BothSides): BothSides[] {
    const [earlier, later] = sides.map((side) => groupBy(side, (entry) => this.targets.get(entry)));
    return [...later].flatMap(([target, entries]): BothSides[] => {
      const others = earlier.get(target);
      return others ? [[others, entries]] : [];
    });
  }

  /** Of the entries for one target, those that have most in common are the same. */
  private matchRepeats(repeated: BothSides[]): void {
    const hasMenu = (entry: NavigationEntry): boolean => menuOf(entry).length > 0;
    const likenesses: ((entry: NavigationEntry) => string | undefined)[] = [
      (entry) => `${this.menuKey(entry)}\n${hasMenu(entry)}\n${entry.label}`,
      (entry) => (hasMenu(entry) ? "" : undefined),
      (entry) => `${this.menuKey(entry)}\n${entry.label}`,
      (entry) => this.menuKey(entry),
      (entry) => (isInMenu(entry) ? entry.label : undefined),
      (entry) => String(isInMenu(entry)),
      () => "",
    ];
    for (const [before, after] of repeated) {
      for (const likeness of likenesses) this.matchBy(before, after, likeness);
    }
  }

  /** Pairs the unmatched entries that have one key, in their order. */
  private matchBy(
    before: Entries,
    after: Entries,
    keyOf: (entry: NavigationEntry) => string | undefined,
  ): void {
    const waiting = this.unmatched(before);
    if (waiting.length === 0) return;
    const earlier = groupBy(waiting, keyOf);
    for (const [key, later] of groupBy(this.unmatched(after), keyOf)) {
      earlier.get(key)?.forEach((was, index) => later[index] && this.pair(was, later[index]));
    }
  }

  /** The same for a menu on both sides, once its holders are known to be the same. */
  private menuKey(entry: NavigationEntry): string {
    const holder = holderOf(entry);
    if (!isInMenu(entry) || !holder) return "";
    const twin = this.twins.get(holder);
    const name = this.targets.get(holder) ?? [holder.id, twin?.id].sort().join("\n");
    return `${entry.place}\n${name}`;
  }

  /** A heading is known by its entries, and then by its label. */
  private matchMenus(sides: BothSides, isCandidate: (entry: NavigationEntry) => boolean): void {
    const pair = (was: NavigationEntry, is: NavigationEntry): void => this.pair(was, is);

    let [before, after] = sides.map((side) => this.unmatched(side).filter(isCandidate));
    pairUnique(before, after, ({ path, label }) => path && `${path}\n${label}`, pair);
    [before, after] = [before, after].map((side) => this.unmatched(side));
    if (before.length === 0 || after.length === 0) return;

    for (const { was, is } of this.likelyPairs(before, after)) {
      if (!this.twins.has(was) && !this.twins.has(is)) this.pair(was, is);
    }
    this.matchBy(before, after, (entry) => `${this.menuKey(entry)}\n${entry.label}`);
    pairUnique(this.unmatched(before), this.unmatched(after), ({ label }) => label, pair);
  }

  /** Best first. Headings with one name need share only an entry; others, most of their entries. */
  private likelyPairs(
    before: Entries,
    after: Entries,
  ): { was: NavigationEntry; is: NavigationEntry }[] {
    const holders = new Map<number, Entries>();
    const sizes = new Map<NavigationEntry, number>();
    for (const was of before) {
      const members = this.membersOf(was);
      sizes.set(was, members.size);
      for (const member of members) {
        const known = holders.get(member);
        if (known) known.push(was);
        else holders.set(member, [was]);
      }
    }

    const pairs = after.flatMap((is) => {
      const members = this.membersOf(is);
      const shared = new Map<NavigationEntry, number>();
      for (const member of members) {
        for (const was of holders.get(member) ?? []) shared.set(was, (shared.get(was) ?? 0) + 1);
      }
      return [...shared].flatMap(([was, count]) => {
        const share = count / Math.max(members.size, sizes.get(was) ?? 0);
        const isNamesake =
          was.label === is.label || (is.path !== undefined && was.path === is.path);
        return isNamesake || share > 0.5 ? { was, is, score: share + Number(isNamesake) } : [];
      });
    });
    return pairs.sort((a, b) => b.score - a.score);
  }

  /** The targets of its entries, and of those under its own headings. */
  private membersOf(heading: NavigationEntry): Set<number> {
    const beneath = listOpen(heading, (entry) => entry === heading || !this.targets.has(entry));
    return new Set(beneath.slice(1).flatMap((entry) => this.targets.get(entry) ?? []));
  }
}

/** A visitor finds it in a menu, as opposed to a page's text or nowhere. */
export function isInMenu({ place }: NavigationEntry): boolean {
  return place !== "list" && place !== "none";
}

/** A link that spells out the site's own address leads where its path does. An anchor counts. */
function keyOfTarget(target: string, hosts: string[], renamed: Map<string, string>): string {
  let path = target;
  if (!path.startsWith("/")) {
    const url = isWebAddress(target) ? new URL(target) : undefined;
    if (!url || !hosts.includes(hostOf(url))) return url?.href ?? target;
    path = url.pathname + url.search + url.hash;
  }
  const key = pageKey(path);
  const anchor = path.includes("#") && !key.includes("#") ? path.replace(/^[^#]*#?/, "#") : "";
  return (renamed.get(key) ?? key) + (anchor.length > 1 ? anchor : "");
}

function hostOf({ host }: URL): string {
  return host.replace(/^www\./, "");
}
