import type { Labels } from "@/lib/labels/labels";
import { isDateOrVersion, sortKey } from "@/lib/labels/order";
import type { Entry } from "@/lib/plan/result";
import type { Problem } from "@/lib/rules/problem";
import type { Solution } from "@/lib/rules/solution";
import { branchesOf, mergeBranches, placesOf, type Branch } from "./branches";
import { generatedMenu } from "./entry-of";
import { fillMenus } from "./fill-menus";
import { groupByNames, type Frame } from "./group-by-names";

/**
 * Builds a layout that keeps a solution's limits and makes its promotions: the one with the fewest
 * clicks, weighted by visits, or with `grouping: "names"` one that a visitor can predict. Its
 * generated menus have no names yet.
 */
export function arrange(problem: Problem, solution: Solution, labels: Labels): Entry {
  const { grouping, menuWidth: width } = problem.settings;
  const branches = branchesOf(problem, solution);
  // From home down, since a section's menu depends on its own depth.
  for (const section of branches) {
    const { sinkable, direct, merge, entry } = section;
    if (sinkable.length + direct.length === 0) continue;
    const frame = {
      places: placesOf(section),
      depth: section.depth + 1,
      width,
      label: entry.label,
    };
    const all = direct.length > 0 ? sinkable.concat(direct).sort(bySiteOrder) : sinkable;
    for (const branch of all) branch.depth = frame.depth;

    if (grouping === "names") {
      labels.write(
        all.map((branch) => branch.entry),
        entry.path,
      );
      entry.children = menuByNames(withDatesInOrder(all), sinkable, frame);
    } else {
      merge?.leafDepths(frame.depth).forEach((depth, leaf) => (sinkable[leaf].depth = depth));
      entry.children = merge
        ? fillMenus(all, frame.depth, width)
        : all.map((branch) => branch.entry);
    }
  }
  showInPlace(branches);
  return branches[0].entry;
}

/** Moves the entries of columns and of the footer to where a result lists them, and drops the gaps. */
function showInPlace(branches: Branch[]): void {
  const moved = branches.filter(
    ({ node, entry }) => node.isGap || (node.shownIn && !entry.promoted),
  );
  const gone = new Set(moved.map(({ entry }) => entry));
  for (const parent of new Set(moved.flatMap(({ node }) => node.parent ?? []))) {
    const { entry } = branches[parent.index];
    entry.children = entry.children.filter((child) => !gone.has(child));
  }
  for (const { node, entry } of moved) {
    if (node.shownIn) branches[node.shownIn.index].entry.children.push(entry);
  }
}

function bySiteOrder(a: Branch, b: Branch): number {
  return a.node.index - b.node.index;
}

/** A menu of `all` in their order, where `sinkable` share its places. Generated menus come last. */
function menuByNames(all: Branch[], sinkable: Branch[], frame: Frame): Entry[] {
  const { places, depth, width } = frame;
  for (const branch of all) branch.depth = depth;
  if (sinkable.length <= places) return all.map(({ entry }) => entry);

  const movable = new Set(sinkable);
  const members = all.filter((branch) => movable.has(branch));
  const groups = groupByNames(members, frame);
  if (!groups) {
    const depths = mergeBranches(members, frame).leafDepths(depth);
    members.forEach((branch, leaf) => (branch.depth = depths[leaf]));
    return fillMenus(all, depth, width);
  }
  const inner = { ...frame, places: width, depth: depth + 1 };
  const menus = groups.map((group) => generatedMenu(menuByNames(group, group, inner)));
  return [...all.filter((branch) => branch.depth === depth).map(({ entry }) => entry), ...menus];
}

/** Years, months and versions swap places until they rise, unless the site has them falling. */
function withDatesInOrder(branches: Branch[]): Branch[] {
  const dated = branches.filter(({ entry }) => isDateOrVersion(entry.label));
  const keys = new Map(dated.map((branch) => [branch, sortKey(branch.entry.label)]));
  const compare = (a: Branch, b: Branch): number => {
    const [first = "", second = ""] = [keys.get(a), keys.get(b)];
    return Number(first > second) - Number(first < second);
  };
  if (dated.every((branch, index) => index === 0 || compare(dated[index - 1], branch) >= 0)) {
    return branches;
  }
  dated.sort(compare).reverse();
  return branches.map((branch) => (keys.has(branch) && dated.pop()) || branch);
}
