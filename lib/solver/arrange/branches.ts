import type { Entry } from "@/lib/plan/result";
import type { Settings } from "@/lib/plan/schema";
import { lastDepthFor } from "@/lib/rules/menus";
import type { Node, Problem } from "@/lib/rules/problem";
import { clickWeightOf } from "@/lib/rules/ranking";
import type { Solution } from "@/lib/rules/solution";
import { mergeConvexCosts, type ConvexMerge } from "../paper/convex-merge";
import { entryOf } from "./entry-of";

/** A node with all that the layout lists beneath it. */
export interface Branch {
  node: Node;
  entry: Entry;
  /** The section's children that may go into generated menus. */
  sinkable: Branch[];
  /** Its other children and the entries promoted to it, which are all one click from it. */
  direct: Branch[];
  promotedCount: number;
  /** Its depth: the least possible at first, and the chosen one in the end. */
  depth: number;
  /** The greatest depth at which it keeps all its limits and promotions. */
  latest: number;
  /** The visits of the page and of all beneath it. */
  weight: number;
  /** By depth, the clicks that its step down to that depth adds, where that can exceed `weight`. */
  steps: number[] | undefined;
  /** The best depths of `sinkable`, if they are too many for the menu. */
  merge: ConvexMerge | undefined;
}

/**
 * A solution's branches in the site's own order, each with what it costs in clicks to sink.
 *
 * A section that sinks may have to rearrange its entries to keep their limits, so each step down
 * costs at least as much as the one before. Its parent can therefore treat it as one more leaf with
 * a convex cost, and the whole layout is the best, not just each section.
 */
export function branchesOf({ nodes, settings }: Problem, { hosts, kept }: Solution): Branch[] {
  const branches: Branch[] = [];
  for (const node of nodes) {
    const host = hosts.get(node);
    const listedBy = node.parent && branches[(host ?? node.parent).index];
    const branch: Branch = {
      node,
      entry: entryOf(node, host !== undefined),
      sinkable: [],
      direct: [],
      promotedCount: 0,
      depth: listedBy ? listedBy.depth + 1 : 0,
      latest: kept.has(node) ? node.limit : Infinity,
      weight: node.isPage ? clickWeightOf(node.visits, settings) : 0,
      steps: undefined,
      merge: undefined,
    };
    branches.push(branch);
    if (!listedBy) continue;
    (host || !node.freedom.maySink ? listedBy.direct : listedBy.sinkable).push(branch);
    if (host) listedBy.promotedCount++;
  }

  for (const branch of branches.toReversed()) priceSteps(branch, settings);
  if (branches[0].latest < 0) {
    throw new Error("The chosen limits and promotions do not fit in the menus.");
  }
  return branches;
}

/** The places in a section's menu that are left for `sinkable`. */
export function placesOf({ node, promotedCount }: Branch): number {
  return node.places - promotedCount;
}

/** The fewest clicks for branches that share `places` of a menu, whose entries are at `depth` or deeper. */
export function mergeBranches(
  branches: Branch[],
  { places, depth, width }: { places: number; depth: number; width: number },
): ConvexMerge {
  return mergeConvexCosts({
    leafCount: branches.length,
    topWidth: places,
    width,
    firstDepth: depth,
    steadyDepth: steadyDepthOf(branches),
    step: (leaf, at) => stepOf(branches[leaf], at),
  });
}

/** From this depth on, every branch's step is the same or forbidden. 0 if none has a limit. */
function steadyDepthOf(branches: Branch[]): number {
  let steadyDepth = 0;
  for (const { latest } of branches) {
    if (latest < Infinity) steadyDepth = Math.max(steadyDepth, latest + 1);
  }
  return steadyDepth;
}

function stepOf(branch: Branch, depth: number): number {
  return depth > branch.latest ? Infinity : (branch.steps?.[depth] ?? branch.weight);
}

/** Works out a section's weight, latest depth and steps from those of its entries. */
function priceSteps(section: Branch, settings: Settings): void {
  const { sinkable, direct } = section;
  if (sinkable.length + direct.length === 0) return;

  const places = placesOf(section);
  if (places < Math.min(1, sinkable.length)) {
    throw new Error(`The menu of ${section.node.path} has no room for its promoted entries.`);
  }
  section.latest = Math.min(section.latest, lastDepthFor(section.promotedCount, settings));

  const pageWeight = section.weight;
  const all = sinkable.concat(direct);
  for (const { weight, latest } of all) {
    section.weight += weight;
    section.latest = Math.min(section.latest, latest - 1);
  }
  if (sinkable.length > places) {
    const menu = { places, depth: section.depth + 1, width: settings.menuWidth };
    section.merge = mergeBranches(sinkable, menu);
  }
  if (steadyDepthOf(all) === 0) return;

  section.steps = [];
  for (let depth = section.depth; depth <= section.latest; depth++) {
    let step = pageWeight + (section.merge?.step(depth + 1) ?? 0);
    for (const branch of section.merge ? direct : all) step += stepOf(branch, depth + 1);
    if (step === Infinity) section.latest = depth - 1;
    else section.steps[depth] = step;
  }
}
