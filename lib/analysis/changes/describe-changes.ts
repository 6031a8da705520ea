import { Labels } from "@/lib/labels/labels";
import { fromCents } from "@/lib/plan/demands";
import { placementsByPath } from "@/lib/plan/entries";
import type { Change, Entry, Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { countOf } from "@/lib/plan/words";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { depthsAfter, rankingOf, type Changes } from "@/lib/rules/improve";
import { problemOf, type Problem } from "@/lib/rules/problem";

/** What a change adds to those before it. A tuck's figures are negative, or 0. */
export interface Gain {
  /** Limits that are now met, less those that are now missed. */
  limits: number;
  /** Of those, the required ones. */
  required: number;
  /** The penalty that it saves. */
  penalty: number;
  /** The clicks that it saves. */
  clicks: number;
}

export interface DescribedChange extends Change {
  gain: Gain;
  /** "Add Open days to the main menu" */
  action: string;
  /** "meets 3 limits, saves 12,400 clicks" */
  effect: string;
  /** Both, with a colon between them. */
  sentence: string;
}

/**
 * The changes of an "improve" result as sentences, menu by menu, with the most useful first. A menu's
 * tucks follow the shortcuts that they make room for. The gains add up to that of the whole result.
 */
export function describeChanges(
  plan: Plan,
  result: Pick<Result, "changes" | "tree">,
): DescribedChange[] {
  if (!result.changes?.length) return [];
  const tree = decidedTreeOf(plan);
  const labels = new Labels(tree, plan.site);
  const placements = placementsByPath(result.tree);
  const ownLabel = (path: string): string => {
    const topic = labels.topicAt(path);
    return topic ? labels.of(topic) : path;
  };

  function actionOf({ kind, path, menu }: Change): string {
    const entry = placements.get(path)?.entry;
    const isInStrip = kind === "shortcut" && entry?.place === "utility";
    const top = isInStrip ? "the utility strip" : "the main menu";
    const where = menu === result.tree.path ? top : `the ${ownLabel(menu)} menu`;
    if (kind === "tuck")
      return `Move ${ownLabel(path)} under ${labels.languageAt(menu).more} in ${where}`;
    const label = entry?.label ?? ownLabel(path);
    return hasNoMenu(placements.get(menu)?.entry)
      ? `Link to ${label} from the page ${ownLabel(menu)}`
      : `Add ${label} to ${where}`;
  }

  const gains = gainsOf(result.changes, problemOf(plan, tree));
  const described = result.changes.map((change, index): DescribedChange => {
    const action = actionOf(change);
    const effect = effectOf(change.kind, gains[index]);
    return { ...change, gain: gains[index], action, effect, sentence: `${action}: ${effect}` };
  });

  const rank = rankingOf(plan.settings);
  described.sort(
    ({ kind, gain: a }, { kind: other, gain: b }) =>
      Number(kind === "tuck") - Number(other === "tuck") ||
      rank(b.required - a.required, Math.round(100 * (b.penalty - a.penalty)), b.clicks - a.clicks),
  );
  const menus = [...new Set(described.map(({ menu }) => menu))];
  return described.sort((a, b) => menus.indexOf(a.menu) - menus.indexOf(b.menu));
}

/** A page that is in no menu, and lists none but its shortcuts, has nothing that a visitor would call one. */
function hasNoMenu(entry: Entry | undefined): boolean {
  return (
    entry?.kind === "page" &&
    entry.place === "list" &&
    entry.children.every(({ place, promoted }) => promoted || place === "list")
  );
}

/** Makes the changes one by one, in the result's order: shortcuts from home down, then tucks. */
function gainsOf(changes: Change[], problem: Problem): Gain[] {
  const nodes = new Map(problem.nodes.map((node) => [node.path, node]));
  const made: Changes = { hosts: new Map(), tucked: new Set() };
  let before = depthsAfter(made, problem);
  return changes.map(({ kind, path, menu }) => {
    const [node, host] = [nodes.get(path), nodes.get(menu)];
    if (node && kind === "tuck") made.tucked.add(node);
    else if (node && host) made.hosts.set(node, host);

    const after = depthsAfter(made, problem);
    const gain = { limits: 0, required: 0, cents: 0, clicks: 0 };
    for (const { index, limit, cents, required, visits } of problem.nodes) {
      const met = Number(after[index] <= limit) - Number(before[index] <= limit);
      gain.limits += met;
      gain.required += required ? met : 0;
      gain.cents += met * cents;
      gain.clicks += (before[index] - after[index]) * visits;
    }
    before = after;
    const { cents, ...counts } = gain;
    return { ...counts, penalty: fromCents(cents) };
  });
}

function effectOf(kind: Change["kind"], { limits, clicks }: Gain): string {
  const parts = [
    kind === "tuck" && "makes room",
    limits !== 0 && `${limits > 0 ? "meets" : "misses"} ${countOf(Math.abs(limits), "limit")}`,
    clicks !== 0 && `${clicks > 0 ? "saves" : "adds"} ${countOf(Math.abs(clicks), "click")}`,
  ];
  return parts.filter(Boolean).join(", ") || "lets the other changes work";
}
