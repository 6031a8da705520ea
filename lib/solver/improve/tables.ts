import { compareTallies, tucksNeeded, type Ranking, type Tally } from "@/lib/rules/improve";
import type { Node } from "@/lib/rules/problem";
import type { Budget, Memory } from "../search/budget";
import type { Baseline } from "./baseline";
import { UNCHANGED, type Option, type State } from "./states";
import type { Usages } from "./usage";
import type { Verdicts } from "./verdicts";

const BYTES_PER_STATE = 200;
const NOTHING_TO_CHANGE = [UNCHANGED];

interface Setting {
  baseline: Baseline;
  usages: Usages;
  rank: Ranking;
  budget: Budget;
  memory: Memory;
  /** By node, 0 if it gets no shortcut and nothing beneath it changes. It can still be tucked. */
  isActive: Uint8Array;
  verdicts: Verdicts;
}

/** By depth, the sections above one. A More list leaves a gap. */
type Trail = (Node | undefined)[];

/**
 * Dynamic programming over the topic tree. A section's table at one depth has the least cost for each
 * usage of the slots above it and of changes. It recurses only from a section to its children.
 */
export class Tables {
  private readonly known = new Map<Node, Map<number | string, State[]>>();
  /** By usage, the best state of the fold that is under way. */
  private readonly best: (State | undefined)[];

  constructor(private readonly setting: Setting) {
    this.best = new Array<State | undefined>(setting.usages.count).fill(undefined);
  }

  /** The states that no other beats, the cheapest first. None if the accepted changes cannot be made. */
  at(section: Node, depth: number, above: Trail): State[] {
    const { isActive, verdicts, usages } = this.setting;
    if (section.children.length === 0 || !isActive[section.index]) return NOTHING_TO_CHANGE;

    // A verdict names a menu, so beneath one it matters which sections are above, not just how many.
    const trail = Array.from({ length: depth }, (_, level) => above[level]);
    const hosts = (): string =>
      trail
        .slice(0, usages.caps.length)
        .map((host) => host?.index)
        .join();
    const key = verdicts.marked.has(section) ? `${depth} ${hosts()}` : depth;
    const tables = this.known.get(section) ?? new Map<number | string, State[]>();
    const table = tables.get(key) ?? this.fill(section, [...trail, section]);
    this.known.set(section, tables.set(key, table));
    return table;
  }

  private fill(section: Node, trail: Trail): State[] {
    const { usages, memory, verdicts, isActive } = this.setting;
    const depth = trail.length - 1;
    const bound = section.children.filter((child) => verdicts.bound.has(child));
    const accepted = bound.filter((child) => !verdicts.allowsTuck(child, false)).length;
    const mostTucks = Math.max(accepted, tucksNeeded(section, usages.caps[depth] ?? 0));

    let states = NOTHING_TO_CHANGE;
    for (const child of bound)
      states = this.fold(states, this.optionsOf(child, trail, mostTucks), mostTucks, true);
    const options = section.children
      .filter(
        (child) => (isActive[child.index] || child.freedom.maySink) && !verdicts.bound.has(child),
      )
      .flatMap((child) => this.optionsOf(child, trail, mostTucks));
    const folded = this.fold(states, this.bestFew(options, depth, mostTucks), mostTucks, false);

    // The shortcuts into this menu must fit. After that, its slots and tucks concern nobody.
    const fitting: State[] = [];
    for (const state of folded) {
      const [shortcuts, tucks] = [usages.slotsAt(state.usage, depth), usages.tucksIn(state.usage)];
      if (tucks !== Math.max(accepted, tucksNeeded(section, shortcuts))) continue;
      const own = shortcuts * (usages.slot[depth] ?? 0) + tucks * usages.tuck;
      fitting.push(own === 0 ? state : { ...state, usage: state.usage - own });
    }
    const table = this.undominated(fitting);
    memory.claim(table.length * BYTES_PER_STATE);
    return table;
  }

  /** All that can be done with a child of the last section of a trail, but for leaving it as it is. */
  private optionsOf(child: Node, trail: Trail, mostTucks: number): Option[] {
    const { baseline, usages, isActive, budget, verdicts } = this.setting;
    const depth = trail.length - 1;
    const { change, tuck, slot } = usages;
    const offer = (list: Option[], at: number, usage: number, isTucked: boolean): Option[] => {
      const move = baseline.ofMoving(child, depth + 1, at);
      const table = this.at(child, at, trail);
      budget.spend(10 * table.length);
      for (const inner of table) {
        // The More list, at one level down, takes no shortcuts.
        if (!usages.canAdd(usage, inner.usage) || usages.reaches(inner.usage, depth + 1)) continue;
        list.push({
          conflicts: move.conflicts + inner.conflicts,
          cents: move.cents + inner.cents,
          clicks: move.clicks + inner.clicks,
          usage: usage + inner.usage,
          child,
          depth: at,
          isTucked,
          inner,
        });
      }
      return list;
    };

    const levels = child.freedom.mayRise ? Math.min(depth, slot.length) : 0;
    const ways = (isTucked: boolean): Option[] => {
      const base = isTucked ? tuck + change : 0;
      const list: Option[] = [];
      if (!verdicts.allowsTuck(child, isTucked) || base >= usages.count) return list;
      if (verdicts.allowsHost(child, undefined))
        offer(list, depth + (isTucked ? 2 : 1), base, isTucked);
      for (let level = 0; level < levels && isActive[child.index]; level++) {
        const usage = base + slot[level] + change;
        if (
          usage < usages.count &&
          (!verdicts.marked.has(child) || verdicts.allowsHost(child, trail[level]))
        )
          offer(list, level + 1, usage, isTucked);
      }
      // Of ways that tie, the first is kept. A section rises rather than one of its pages, but a page
      // does not rise for those that it merely links to.
      if (child.children.some(({ isListedAway }) => !isListedAway)) list.reverse();
      return this.undominated(list).filter(({ usage }) => usage !== 0);
    };
    const staying = isActive[child.index] ? ways(false) : [];
    // In a menu that takes no shortcuts, only an accepted tuck is made.
    const isOfUse = depth < slot.length ? mostTucks > 0 : !verdicts.allowsTuck(child, false);
    return isOfUse && child.freedom.maySink ? staying.concat(ways(true)) : staying;
  }

  /**
   * Keeps, of the options with one usage, only the best few. If at most m other children change, one
   * of the best m + 1 is free to take the place of a worse one. Returns them child by child.
   */
  private bestFew(options: Option[], depth: number, mostTucks: number): Option[] {
    const { usages } = this.setting;
    const { caps, maxChanges } = usages;
    // A child that is too deep to have slots of its own changes only by using a slot or a tuck.
    const slots = caps.reduce((sum, cap) => sum + cap, 0);
    const mostChildren = depth + 1 < caps.length ? Infinity : slots + mostTucks;

    const taken = new Map<number, number>();
    const kept = options
      .sort((a, b) => this.compare(a, b) || b.child.index - a.child.index)
      .filter(({ usage }) => {
        const others = Math.min(
          maxChanges - usages.changesIn(usage),
          mostChildren - usages.slotsIn(usage) - usages.tucksIn(usage),
        );
        const better = taken.get(usage) ?? 0;
        taken.set(usage, better + 1);
        return better <= others;
      });
    // Of layouts that tie, the fold keeps the first. So the last entries of a menu are tucked first.
    return kept.sort((a, b) => b.child.index - a.child.index);
  }

  /** The best state for each usage, where each child takes at most one of its options, or if `must` one. */
  private fold(first: State[], options: Option[], mostTucks: number, must: boolean): State[] {
    const { best } = this;
    const { usages, rank, budget } = this.setting;
    const reached = must ? [] : first.map(({ usage }) => usage);
    for (const state of must ? [] : first) best[state.usage] = state;
    let states = first;
    for (const [place, option] of options.entries()) {
      if (!must && option.child !== options[place - 1]?.child) {
        states = reached.map((usage) => best[usage] ?? UNCHANGED);
      }
      budget.spend(states.length);
      for (const before of states) {
        if (!usages.canAdd(before.usage, option.usage)) continue;
        const usage = before.usage + option.usage;
        if (option.isTucked && usages.tucksIn(usage) > mostTucks) continue;
        const conflicts = before.conflicts + option.conflicts;
        const cents = before.cents + option.cents;
        const clicks = before.clicks + option.clicks;
        const held = best[usage];
        if (!held) reached.push(usage);
        else if (rank(conflicts - held.conflicts, cents - held.cents, clicks - held.clicks) >= 0) {
          continue;
        }
        best[usage] = { conflicts, cents, clicks, usage, option, before };
      }
    }
    states = reached.map((usage) => best[usage] ?? UNCHANGED);
    for (const usage of reached) best[usage] = undefined;
    return states;
  }

  /** Drops each that uses as much of everything as another, and costs no less. */
  private undominated<Way extends State | Option>(ways: Way[]): Way[] {
    if (ways.length < 2) return ways;
    const { usages, budget } = this.setting;
    const kept: Way[] = [];
    for (const way of ways.sort((a, b) => this.compare(a, b) || a.usage - b.usage)) {
      budget.spend(kept.length);
      if (!kept.some(({ usage }) => usages.isWithin(usage, way.usage))) kept.push(way);
    }
    return kept;
  }

  private compare(a: Tally, b: Tally): number {
    return compareTallies(a, b, this.setting.rank);
  }
}
