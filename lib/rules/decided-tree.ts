import type { Decision, Lapse } from "@/lib/plan/decisions";
import { isSiteWide, placeOf } from "@/lib/plan/places";
import type { Page, Plan } from "@/lib/plan/schema";
import { buildTopicTree, listTopics, type Topic, type TopicTree } from "@/lib/plan/topic-tree";
import { pageKey } from "@/lib/plan/urls";
import { checkFates, isLeaving } from "./fates";
import { takeOutLeaving } from "./leaving";
import { isInSection, layoutObstacle, obstacleTo } from "./moves";

export interface DecidedTree extends TopicTree {
  lapsed?: Lapse[];
  /** The merged and retired pages, which it no longer holds. */
  leaving?: Topic[];
}

type Move = Extract<Decision, { kind: "move" }>;
type Group = Extract<Decision, { kind: "group" }>;
type Link = Extract<Decision, { kind: "link" }>;

/** The plan's topic tree after its decisions, and then its pages' fates. Owners stay as they were. */
export function decidedTreeOf(plan: Plan): DecidedTree {
  const tree = withMoves(plan);
  if (!plan.pages.some(isLeaving)) {
    checkFates(plan);
    return tree;
  }
  const leaving = takeOutLeaving(plan, tree.root);
  return { ...tree, topics: withLevels(tree.root), leaving };
}

function withLevels(root: Topic): Topic[] {
  const topics = listTopics(root);
  for (const topic of topics) topic.level = topic.parent ? topic.parent.level + 1 : 0;
  return topics;
}

/** With its moves, groups and links made, in their order. */
function withMoves(plan: Plan): DecidedTree {
  const tree = buildTopicTree(plan);
  const { decisions = [], settings } = plan;
  const lapsed: Lapse[] = [];
  if (!decisions.some(({ kind }) => kind === "move" || kind === "group" || kind === "link"))
    return { ...tree, lapsed };

  const byKey = new Map(tree.topics.map((topic) => [pageKey(topic.path), topic]));
  const find = (path: string): Topic | undefined => byKey.get(pageKey(path));

  function move({ path, to, place = "menu", before, label }: Move): string | undefined {
    const topic = find(path);
    if (!topic?.parent)
      return topic ? "The home page cannot move." : `${path} is no longer in the plan.`;
    // A crawl has taken it out of the navigation, and a move would put a dead link back.
    if (topic.page?.vanished && placeOf(topic) === "none" && place !== "none")
      return `${path} is no longer on the site.`;
    const parent = to === undefined ? topic.parent : find(to);
    if (!parent) return `${to} is no longer in the plan.`;
    const obstacle =
      isInSection(place) && (layoutObstacle(place, settings) ?? obstacleTo(topic, parent));
    if (obstacle) return obstacle;

    const next = before === undefined ? undefined : find(before);
    // The footer and the utility strip are home's, and their order is that of its children.
    refile(topic, isInSection(place) ? parent : isSiteWide(place) ? tree.root : topic.parent, next);
    topic.page = { ...(topic.page ?? { path: topic.path, linkless: true }), place, pinned: true };
    if (label && !topic.page.label) topic.page.label = label;
    return undefined;
  }

  function group({ path, to, label, members, before }: Group): string | undefined {
    const parent = find(to);
    const obstacle = layoutObstacle("menu", settings);
    if (obstacle) return obstacle;
    if (!parent) return `${to} is no longer in the plan.`;
    if (find(path)) return `${path} is taken by another entry.`;
    // Once the site has made the heading, the decision stands for that one.
    const made = parent.children.find(
      ({ page }) => page?.linkless && page.menuText?.toLowerCase() === label.toLowerCase(),
    );
    const held = members
      .flatMap((member) => find(member) ?? [])
      .filter((topic) => topic.parent && !obstacleTo(topic, parent, 1));
    if (held.length === 0) return "None of its entries can stand under it any more.";

    if (made) {
      byKey.set(pageKey(path), made);
      for (const topic of held)
        if (topic !== made && topic.parent !== made) refile(topic, made, undefined);
      return undefined;
    }

    const heading = newTopic({ path, label, linkless: true, pinned: true }, parent);
    byKey.set(pageKey(path), heading);
    refile(heading, parent, before === undefined ? undefined : find(before));
    for (const topic of held) refile(topic, heading, undefined);
    return undefined;
  }

  function link({ path, to, target, label, place }: Link): string | undefined {
    const [parent, linked] = [find(to), target.startsWith("/") ? find(target) : undefined];
    if (!parent) return `${to} is no longer in the plan.`;
    if (target.startsWith("/") && !linked) return `${target} is no longer in the plan.`;
    if (find(path)) return `${path} is taken by another entry.`;
    const leadsTo = linked?.path ?? target;
    // Once the site has made the link, the decision stands for that one.
    const isMade = parent.children.some(
      (child) =>
        (child.page?.link ?? child.path) === leadsTo && placeOf(child) === (place ?? "menu"),
    );
    if (isMade) return undefined;
    const topic = newTopic({ path, link: leadsTo, label, place, pinned: true }, parent);
    const obstacle = layoutObstacle(place ?? "menu", settings) ?? obstacleTo(topic, parent);
    if (obstacle) return obstacle;
    byKey.set(pageKey(path), topic);
    refile(topic, parent, undefined);
    return undefined;
  }

  function make(decision: Decision): string | undefined {
    if (decision.kind === "move") return move(decision);
    if (decision.kind === "group") return group(decision);
    return decision.kind === "link" ? link(decision) : undefined;
  }

  for (const [index, decision] of decisions.entries()) {
    const reason = make(decision);
    if (reason) lapsed.push({ decision: index, reason });
  }
  return { root: tree.root, topics: withLevels(tree.root), lapsed };
}

function newTopic(page: Page, { owner }: Topic): Topic {
  return { path: page.path, page, parent: undefined, children: [], level: 0, owner };
}

function refile(topic: Topic, parent: Topic, next: Topic | undefined): void {
  const from = topic.parent;
  if (from) from.children = from.children.filter((child) => child !== topic);
  topic.filedUnder ??= from;
  topic.parent = parent;
  const place = next ? parent.children.indexOf(next) : -1;
  parent.children.splice(place < 0 ? parent.children.length : place, 0, topic);
}
