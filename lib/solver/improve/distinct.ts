import { saysNoMore } from "@/lib/labels/alike";
import type { Labels } from "@/lib/labels/labels";
import type { Change } from "@/lib/plan/result";
import type { Changes } from "@/lib/rules/improve";
import type { Node, Problem } from "@/lib/rules/problem";
import { holds, menuOf } from "@/lib/rules/verdicts";
import type { Budget } from "../search/budget";
import { improve, type Improvement } from "./improve";

/**
 * `improve`, without the shortcuts that a visitor would take for another entry of their menu. Each
 * that turns up is rejected, as a planner would reject it, and the search is run again. So the result
 * is the best of the layouts without those in `leftOut.alike`.
 */
export function improveDistinctly(
  problem: Problem,
  labels: Labels,
  budget: Budget,
  curveTo?: number,
): Improvement {
  const alike: Change[] = [];
  for (;;) {
    const rejections = alike.map((change) => ({ ...change, isAccepted: false, decision: -1 }));
    const verdicts = [...problem.verdicts, ...rejections];
    const found = improve({ ...problem, verdicts }, budget, curveTo);
    if (!found.leftOut) return found;
    const more = found.stopped ? [] : lookAlikes(found.changes, problem, labels);
    if (more.length === 0) return { ...found, leftOut: { ...found.leftOut, alike } };
    alike.push(...more);
  }
}

/** Of two shortcuts that read alike, the one with less at stake. One that somebody asked for stays. */
export function lookAlikes(
  { hosts }: Pick<Changes, "hosts">,
  { verdicts }: Problem,
  labels: Labels,
): Change[] {
  const accepted = new Set(verdicts.flatMap(({ isAccepted, path }) => (isAccepted ? path : [])));
  const shortcuts = [...hosts].flatMap(([node, host]) => {
    const topic = labels.topicAt(node.path);
    if (!topic) return [];
    const isAskedFor = accepted.has(node.path) || node.required || topic.page?.limit !== undefined;
    const label = labels.awayFromSection(topic, host.path);
    return { node, host, isAskedFor, label, stake: visitsIn(node) };
  });
  shortcuts.sort((a, b) => Number(b.isAskedFor) - Number(a.isAskedFor) || b.stake - a.stake);

  const kept: typeof shortcuts = [];
  const changes: Change[] = [];
  for (const shortcut of shortcuts) {
    const { node, host, label } = shortcut;
    const repeatsEntry = (entry: Node): boolean => {
      const topic = labels.topicAt(entry.path);
      return !!topic && saysNoMore(label, labels.of(topic)) && saysNoMore(labels.of(topic), label);
    };
    const repeatsShortcut = (other: typeof shortcut): boolean =>
      other.host === host && (saysNoMore(label, other.label) || saysNoMore(other.label, label));
    const repeats =
      holds(host, node) || kept.some(repeatsShortcut) || menuOf(host).some(repeatsEntry);
    if (shortcut.isAskedFor || !repeats) kept.push(shortcut);
    else changes.push({ kind: "shortcut", path: node.path, menu: host.path });
  }
  return changes;
}

function visitsIn({ visits, children }: Node): number {
  return children.reduce((sum, child) => sum + visitsIn(child), visits);
}
