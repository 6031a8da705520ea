import { lastDepthFor, lastDepthToFit } from "@/lib/rules/menus";
import type { Solution } from "@/lib/rules/solution";
import type { Node, Problem } from "@/lib/rules/problem";

/** The latest depth of a node that may stand anywhere. */
const ANYWHERE = 127;
/** The latest depth of a section whose entries do not fit at any. */
const NOWHERE = -1;

/** What one section lists. */
interface Menu {
  /** By latest depth, how many of the children that may sink have that one. */
  counts: number[];
  /** How many of them may stand anywhere. */
  unbound: number;
  /** By latest depth, how many of its other children have that one. */
  direct: number[];
  promoted: Node[];
}

/**
 * A solution that can be changed one page at a time, and stays one that can be built. It tracks the
 * latest depth at which each node can stand: all is well while home can stand at depth 0.
 */
export class FeasibleSolution {
  readonly solution: Solution;
  private readonly latest: Int8Array;
  private readonly menus: (Menu | undefined)[];

  constructor(
    private readonly problem: Problem,
    { hosts, kept }: Solution,
  ) {
    const { nodes } = problem;
    this.solution = { hosts: new Map(hosts), kept: new Set(kept) };
    this.latest = new Int8Array(nodes.length);
    this.menus = new Array<Menu | undefined>(nodes.length);
    for (const node of nodes.toReversed()) {
      this.latest[node.index] = this.latestOf(node);
      this.enlist(node, 1);
    }
  }

  /** Whether it can be built. It may be changed only if it can. */
  fits(): boolean {
    return this.latest[0] >= 0;
  }

  /** The section that lists a node. */
  hostOf(node: Node): Node | undefined {
    return this.solution.hosts.get(node) ?? node.parent;
  }

  promotedTo(section: Node): Node[] {
    return this.menus[section.index]?.promoted ?? [];
  }

  /** Keeps a page's limit, if that can be done at no other page's cost. */
  keep(page: Node): boolean {
    this.solution.kept.add(page);
    if (this.refresh(page)) return true;
    this.solution.kept.delete(page);
    this.refresh(page);
    return false;
  }

  /** Keeps a page's limit by promoting it, or a section above it, if that does it. */
  keepByPromoting(page: Node, node: Node, host: Node): boolean {
    const formerHost = this.solution.hosts.get(node);
    if (this.move(node, host) && this.keep(page)) return true;
    this.move(node, formerHost);
    return false;
  }

  private move(node: Node, host: Node | undefined): boolean {
    const from = this.hostOf(node);
    this.enlist(node, -1);
    if (host) this.solution.hosts.set(node, host);
    else this.solution.hosts.delete(node);
    this.enlist(node, 1);
    this.refresh(from);
    return this.refresh(this.hostOf(node));
  }

  /** Carries a change up the breadcrumb trail for as far as it matters. */
  private refresh(changed: Node | undefined): boolean {
    for (let node = changed; node; node = this.hostOf(node)) {
      const latest = this.latestOf(node);
      if (latest === this.latest[node.index]) break;
      this.enlist(node, -1);
      this.latest[node.index] = latest;
      this.enlist(node, 1);
    }
    return this.fits();
  }

  /** Adds a node to the menu that lists it, or takes it out. */
  private enlist(node: Node, change: 1 | -1): void {
    const host = this.hostOf(node);
    if (!host) return;
    const menu = (this.menus[host.index] ??= { counts: [], unbound: 0, direct: [], promoted: [] });
    const latest = Math.max(0, this.latest[node.index]);
    if (host !== node.parent) {
      if (change > 0) menu.promoted.push(node);
      else menu.promoted.splice(menu.promoted.indexOf(node), 1);
    } else if (latest < ANYWHERE) {
      const counts = node.freedom.maySink ? menu.counts : menu.direct;
      while (counts.length <= latest) counts.push(0);
      counts[latest] += change;
    } else if (node.freedom.maySink) menu.unbound += change;
  }

  private latestOf(node: Node): number {
    const own = this.solution.kept.has(node) ? node.limit : ANYWHERE;
    const menu = this.menus[node.index];
    if (!menu) return own;

    const { settings } = this.problem;
    const { promoted } = menu;
    let latest = Math.min(
      own,
      lastDepthToFit(menu, node.places - promoted.length, settings),
      lastDepthFor(promoted.length, settings),
    );
    const earliest = menu.direct.findIndex((count) => count > 0);
    if (earliest >= 0) latest = Math.min(latest, earliest - 1);
    for (const { index } of promoted) latest = Math.min(latest, this.latest[index] - 1);
    return Math.max(NOWHERE, latest);
  }
}
