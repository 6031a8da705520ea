import type { Entry, TopicEntry } from "@/lib/plan/result";
import type { Settings } from "@/lib/plan/schema";
import { isPage, listTopics, titleOf, type Topic } from "@/lib/plan/topic-tree";
import { mergeConvexCosts, type ConvexMerge } from "../paper/convex-merge";
import { fillMenus } from "./fill-menus";
import { nameMenus } from "./name-menus";

/** What the section solver has settled. Depths follow from it. */
interface Choices {
  /** Each promoted topic, and the section whose menu lists it. */
  hosts: ReadonlyMap<Topic, Topic>;
  /** Each page that is to meet its limit, and that limit. */
  kept: ReadonlyMap<Topic, number>;
}

/** A topic with all that the layout lists beneath it. */
interface Branch {
  entry: TopicEntry;
  /** Its place in the site's own order. */
  position: number;
  /** The section's own children, which may go into generated menus. */
  own: Branch[];
  /** The entries promoted to it, which stand in its menu itself. */
  guests: Branch[];
  width: number;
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
 * makes the given promotions.
 *
 * A section that sinks may have to rearrange its entries to keep their limits, so each step down
 * costs at least as much as the one before. Its parent can therefore treat it as one more leaf with
 * a convex cost, and the whole layout is the best, not just each section.
 */
export function arrange(root: Topic, settings: Settings, choices: Choices): Entry {
  const branches = listBranches(root, settings, choices);
  for (const branch of branches.toReversed()) priceSteps(branch, settings);
  if (branches[0].latest < 0) {
    throw new Error("The chosen limits and promotions do not fit in the menus.");
  }
  for (const branch of branches) seatEntries(branch, settings);
  return branches[0].entry;
}

/** In the site's own order, which has every section before the entries that it lists. */
function listBranches(root: Topic, settings: Settings, choices: Choices): Branch[] {
  const sections = new Map<Topic, Branch>();
  return listTopics(root).map((topic, position) => {
    const host = choices.hosts.get(topic);
    const listedBy = topic.parent && sections.get(host ?? topic.parent);
    const kind = isPage(topic) ? "page" : "section";
    const title = titleOf(topic);
    const branch: Branch = {
      entry: host
        ? { kind, path: topic.path, title, promoted: true, children: [] }
        : { kind, path: topic.path, title, children: [] },
      position,
      own: [],
      guests: [],
      width: listedBy ? (topic.page?.menuWidth ?? settings.menuWidth) : settings.homeWidth,
      depth: listedBy ? listedBy.depth + 1 : 0,
      latest: choices.kept.get(topic) ?? Infinity,
      weight: kind === "page" ? Math.max(1, topic.page?.visits ?? 1) : 0,
      steps: undefined,
      merge: undefined,
    };
    (host ? listedBy?.guests : listedBy?.own)?.push(branch);
    if (topic.children.length > 0) sections.set(topic, branch);
    return branch;
  });
}

function stepOf(branch: Branch, depth: number): number {
  return depth > branch.latest ? Infinity : (branch.steps?.[depth] ?? branch.weight);
}

/** Works out a section's weight, latest depth and steps from those of its entries. */
function priceSteps(section: Branch, settings: Settings): void {
  const { own, guests } = section;
  if (own.length + guests.length === 0) return;

  const topWidth = section.width - guests.length;
  if (topWidth < Math.min(1, own.length)) {
    throw new Error(`The menu of ${section.entry.path} has no room for its promoted entries.`);
  }
  if (guests.length > 0) {
    const lastLevel = settings.promotions.findLastIndex((cap) => cap >= guests.length);
    section.latest = Math.min(section.latest, lastLevel);
  }

  const pageWeight = section.weight;
  let steadyDepth = 0;
  for (const { weight, latest } of own.concat(guests)) {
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

  const direct = section.merge ? guests : own.concat(guests);
  section.steps = [];
  for (let depth = section.depth; depth <= section.latest; depth++) {
    let step = pageWeight + (section.merge?.step(depth + 1) ?? 0);
    for (const branch of direct) step += stepOf(branch, depth + 1);
    if (step === Infinity) section.latest = depth - 1;
    else section.steps[depth] = step;
  }
}

/** Gives a section's entries their depths, now that its own is known, and builds its menu. */
function seatEntries(section: Branch, settings: Settings): void {
  const { own, guests } = section;
  if (own.length + guests.length === 0) return;

  const topDepth = section.depth + 1;
  const depths = section.merge?.leafDepths(topDepth);
  own.forEach((branch, leaf) => (branch.depth = depths?.[leaf] ?? topDepth));
  for (const guest of guests) guest.depth = topDepth;

  const { entry } = section;
  const seats = own.concat(guests).sort((a, b) => a.position - b.position);
  if (!depths) {
    entry.children = seats.map((seat) => seat.entry);
    return;
  }
  const slots = fillMenus(seats, topDepth, settings.menuWidth);
  entry.children = slots.map((slot) => slot.entry);
  nameMenus({ entry, slots }, seats, settings.layout === "free");
}
