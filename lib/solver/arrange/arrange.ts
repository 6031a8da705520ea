import type { Entry, TopicEntry } from "@/lib/plan/result";
import type { Settings } from "@/lib/plan/schema";
import { lastDepthFor } from "@/lib/rules/menus";
import type { Node, Problem } from "@/lib/rules/problem";
import type { Solution } from "@/lib/rules/solution";
import { mergeConvexCosts, type ConvexMerge } from "../paper/convex-merge";
import { fillMenus } from "./fill-menus";

/** A node with all that the layout lists beneath it. */
interface Branch {
  node: Node;
  entry: TopicEntry;
  /** The section's own children, which may go into generated menus. */
  own: Branch[];
  /** The entries promoted to it, which stand in its menu itself. */
  promoted: Branch[];
  /** Its depth: the least possible at first, and the chosen one in the end. */
  depth: number;
  /** The greatest depth at which it keeps all its limits and promotions. */
  latest: number;
  /** The visits of the page and of all beneath it. */
  weight: number;
  /** By depth, the clicks that its step down to that depth adds, where that can exceed `weight`. */
  steps?: number[];
  merge?: ConvexMerge;
}

/**
 * Builds the layout with the fewest clicks, weighted by visits, that keeps the given limits and
 * makes the given promotions. Its entries have no titles yet.
 *
 * A section that sinks may have to rearrange its entries to keep their limits, so each step down
 * costs at least as much as the one before. Its parent can therefore treat it as one more leaf with
 * a convex cost, and the whole layout is the best, not just each section.
 */
export function arrange(problem: Problem, solution: Solution): Entry {
  const branches = listBranches(problem, solution);
  for (const branch of branches.toReversed()) priceSteps(branch, problem.settings);
  if (branches[0].latest < 0) {
    throw new Error("The chosen limits and promotions do not fit in the menus.");
  }
  for (const branch of branches) placeEntries(branch, problem.settings);
  return branches[0].entry;
}

/** In the site's own order, which has every section before the entries that it lists. */
function listBranches({ nodes }: Problem, { hosts, kept }: Solution): Branch[] {
  const branches: Branch[] = [];
  for (const node of nodes) {
    const { path, parent } = node;
    const host = hosts.get(node);
    const listedBy = parent && branches[(host ?? parent).index];
    const kind = node.isPage ? "page" : "section";
    const branch: Branch = {
      node,
      entry: host
        ? { kind, path, title: "", promoted: true, children: [] }
        : { kind, path, title: "", children: [] },
      own: [],
      promoted: [],
      depth: listedBy ? listedBy.depth + 1 : 0,
      latest: kept.has(node) ? node.limit : Infinity,
      weight: node.isPage ? Math.max(1, node.visits) : 0,
      steps: undefined,
      merge: undefined,
    };
    (host ? listedBy?.promoted : listedBy?.own)?.push(branch);
    branches.push(branch);
  }
  return branches;
}

function stepOf(branch: Branch, depth: number): number {
  return depth > branch.latest ? Infinity : (branch.steps?.[depth] ?? branch.weight);
}

/** Works out a section's weight, latest depth and steps from those of its entries. */
function priceSteps(section: Branch, settings: Settings): void {
  const { own, promoted } = section;
  if (own.length + promoted.length === 0) return;

  const topWidth = section.node.width - promoted.length;
  if (topWidth < Math.min(1, own.length)) {
    throw new Error(`The menu of ${section.entry.path} has no room for its promoted entries.`);
  }
  section.latest = Math.min(section.latest, lastDepthFor(promoted.length, settings));

  const pageWeight = section.weight;
  let steadyDepth = 0;
  for (const { weight, latest } of own.concat(promoted)) {
    section.weight += weight;
    section.latest = Math.min(section.latest, latest - 1);
    if (latest < Infinity) steadyDepth = Math.max(steadyDepth, latest + 1);
  }
  if (own.length > topWidth) {
    section.merge = mergeConvexCosts({
      leafCount: own.length,
      topWidth,
      width: settings.menuWidth,
      firstDepth: section.depth + 1,
      steadyDepth,
      step: (leaf, depth) => stepOf(own[leaf], depth),
    });
  }
  if (steadyDepth === 0) return;

  const direct = section.merge ? promoted : own.concat(promoted);
  section.steps = [];
  for (let depth = section.depth; depth <= section.latest; depth++) {
    let step = pageWeight + (section.merge?.step(depth + 1) ?? 0);
    for (const branch of direct) step += stepOf(branch, depth + 1);
    if (step === Infinity) section.latest = depth - 1;
    else section.steps[depth] = step;
  }
}

/** Gives a section's entries their depths, now that its own is known, and builds its menu. */
function placeEntries(section: Branch, settings: Settings): void {
  const { own, promoted } = section;
  if (own.length + promoted.length === 0) return;

  const topDepth = section.depth + 1;
  const depths = section.merge?.leafDepths(topDepth);
  own.forEach((branch, leaf) => (branch.depth = depths?.[leaf] ?? topDepth));
  for (const branch of promoted) branch.depth = topDepth;

  const placed = own.concat(promoted).sort((a, b) => a.node.index - b.node.index);
  section.entry.children = depths
    ? fillMenus(placed, topDepth, settings.menuWidth)
    : placed.map(({ entry }) => entry);
}
