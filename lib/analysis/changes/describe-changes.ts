import { saysNoMore } from "@/lib/labels/alike";
import { Labels } from "@/lib/labels/labels";
import { fromCents } from "@/lib/plan/demands";
import { placementsByPath } from "@/lib/plan/entries";
import type { Change, Entry, Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { countOf, quote } from "@/lib/plan/words";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { depthsAfter, rankingOf, type Changes } from "@/lib/rules/improve";
import { problemOf, type Node, type Problem } from "@/lib/rules/problem";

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

interface Outcome {
  gain: Gain;
  /** The pages that it brings within their limits, and those that it takes past them. */
  met: Node[];
  missed: Node[];
}

export interface DescribedChange extends Change {
  gain: Gain;
  /** "Add “Open days” to the main menu" */
  action: string;
  /** "meets its limit of 1 click, saves 12,400 clicks" */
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
  const nameOf = (path: string): string => {
    const topic = labels.topicAt(path);
    return topic ? quote(labels.of(topic)) : path;
  };

  const hasStrip = result.tree.children.some(
    ({ place, promoted }) => place === "utility" && !promoted,
  );
  const article = hasStrip ? "the" : "a new";

  function actionOf({ kind, path, menu }: Change): string {
    const entry = placements.get(path)?.entry;
    const isInStrip = kind === "shortcut" && entry?.place === "utility";
    const top = isInStrip
      ? `${article} strip of links at the top, since the main menu is full`
      : "the main menu";
    const where = menu === result.tree.path ? top : `the ${nameOf(menu)} menu`;
    if (kind === "tuck")
      return `Move ${nameOf(path)} under ${quote(labels.languageAt(menu).more)} in ${where}`;
    const label = entry
      ? `${quote(entry.label)}${originOf(path, entry.label, menu)}`
      : nameOf(path);
    const host = placements.get(menu)?.entry;
    if (!host || host === result.tree || hasMenu(host)) return `Add ${label} to ${where}`;
    return host.place === "list"
      ? `Link to ${label} from the page at ${menu}`
      : `Link to ${label} from ${nameOf(menu)}, which has no menu yet`;
  }

  /** Says which page is meant, where several have a shortcut's label. */
  function originOf(path: string, label: string, menu: string): string {
    const topic = labels.topicAt(path);
    const section = topic?.parent;
    if (!topic || !section?.parent || section.path === menu) return "";
    if (label !== labels.of(topic) || !labels.hasNamesake(topic)) return "";
    const isTelling = topic.page?.place !== "list" && !saysNoMore(labels.of(section), label);
    return isTelling ? ` (now under ${nameOf(section.path)})` : ` (${path})`;
  }

  const outcomes = outcomesOf(result.changes, problemOf(plan, tree));
  const described = result.changes.map((change, index): DescribedChange => {
    const action = actionOf(change);
    const effect = effectOf(change, outcomes[index], nameOf);
    const { gain } = outcomes[index];
    return { ...change, gain, action, effect, sentence: `${action}: ${effect}` };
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

/** A page that lists none but its shortcuts has nothing that a visitor would call a menu. */
function hasMenu({ kind, children }: Entry): boolean {
  return kind !== "page" || children.some(({ place, promoted }) => !promoted && place !== "list");
}

/** Makes the changes one by one, in the result's order: shortcuts from home down, then tucks. */
function outcomesOf(changes: Change[], problem: Problem): Outcome[] {
  const nodes = new Map(problem.nodes.map((node) => [node.path, node]));
  const made: Changes = { hosts: new Map(), tucked: new Set() };
  let before = depthsAfter(made, problem);
  return changes.map(({ kind, path, menu }) => {
    const [node, host] = [nodes.get(path), nodes.get(menu)];
    if (node && kind === "tuck") made.tucked.add(node);
    else if (node && host) made.hosts.set(node, host);

    const after = depthsAfter(made, problem);
    const [met, missed]: Node[][] = [[], []];
    const gain = { limits: 0, required: 0, cents: 0, clicks: 0 };
    for (const page of problem.nodes) {
      const { index, limit, cents, required, visits } = page;
      const step = Number(after[index] <= limit) - Number(before[index] <= limit);
      if (step !== 0) (step > 0 ? met : missed).push(page);
      gain.limits += step;
      gain.required += required ? step : 0;
      gain.cents += step * cents;
      gain.clicks += (before[index] - after[index]) * visits;
    }
    before = after;
    const { cents, ...counts } = gain;
    return { gain: { ...counts, penalty: fromCents(cents) }, met, missed };
  });
}

function effectOf(
  { kind, path }: Change,
  { gain: { clicks }, met, missed }: Outcome,
  nameOf: (path: string) => string,
): string {
  const parts = [
    kind === "tuck" && "makes room",
    met.length > 0 && `meets ${limitsOf(met, path, nameOf)}`,
    missed.length > 0 && `misses ${limitsOf(missed, path, nameOf)}`,
    clicks !== 0 && `${clicks > 0 ? "saves" : "adds"} ${countOf(Math.abs(clicks), "click")}`,
  ];
  return parts.filter(Boolean).join(", ") || "lets the other changes work";
}

/** Whose limits they are: the changed entry's own, or those of pages beneath it. */
function limitsOf(pages: Node[], path: string, nameOf: (path: string) => string): string {
  const own = pages.find((page) => page.path === path);
  const beneath = pages.filter((page) => page !== own);
  if (own) {
    const others = `${beneath.length > 1 ? "those" : "that"} of ${countOf(beneath.length, "page")}`;
    return `its limit of ${countOf(own.limit, "click")}${beneath.length > 0 ? ` and ${others} beneath it` : ""}`;
  }
  const names =
    beneath.length > 2
      ? countOf(beneath.length, "page")
      : beneath.map((page) => nameOf(page.path)).join(" and ");
  return `the ${beneath.length > 1 ? "limits" : "limit"} of ${names} beneath it`;
}
