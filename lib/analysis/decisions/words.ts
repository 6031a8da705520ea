import { Labels } from "@/lib/labels/labels";
import { decidedTreeOf } from "@/lib/plan/decided-tree";
import type { Plan } from "@/lib/plan/schema";
import { countOf, formatNumber } from "@/lib/plan/words";

/** A sentence for each of a plan's decisions: "Open days is in the main menu". */
export function describeDecisions(plan: Plan): string[] {
  if (!plan.decisions?.length) return [];
  const tree = decidedTreeOf(plan);
  const labels = new Labels(tree, plan.site);
  const labelOf = (path: string): string => {
    const topic = labels.topicAt(path);
    return topic ? labels.of(topic) : path;
  };
  const menuOf = (path: string): string =>
    path === tree.root.path ? "the main menu" : `the ${labelOf(path)} menu`;

  return plan.decisions.map((decision) => {
    if (decision.kind === "group") {
      return `${decision.label} is a heading in ${menuOf(decision.to)}, with ${countOf(decision.members.length, "entry", "entries")}`;
    }
    if (decision.kind === "move") {
      const {
        path,
        place = "menu",
        to = labels.topicAt(path)?.parent?.path ?? tree.root.path,
      } = decision;
      const where = {
        menu: `in ${menuOf(to)}`,
        list: `listed on ${to === tree.root.path ? "the home page" : labelOf(to)}`,
        footer: "in the footer",
        utility: "in the utility strip",
        none: "out of the navigation",
      };
      return `${labelOf(path)} is ${where[place]}`;
    }
    const { kind, path, menu } = decision.change;
    const isMade = decision.kind === "accept";
    return kind === "shortcut"
      ? `${labelOf(path)} ${isMade ? "has a" : "gets no"} shortcut in ${menuOf(menu)}`
      : `${labelOf(path)} ${isMade ? "goes" : "does not go"} under More in ${menuOf(menu)}`;
  });
}

/** "adds 35 to the penalty, saves 1,200 clicks", or "costs nothing". */
export function describePrice({
  penalty,
  clicks,
  conflicts = 0,
}: {
  penalty: number;
  clicks: number;
  conflicts?: number;
}): string {
  const parts = [
    conflicts !== 0 &&
      `${conflicts > 0 ? "misses" : "meets"} ${countOf(Math.abs(conflicts), "more required limit")}`,
    penalty !== 0 &&
      (penalty > 0
        ? `adds ${formatNumber(penalty)} to the penalty`
        : `takes ${formatNumber(-penalty)} off the penalty`),
    clicks !== 0 && `${clicks > 0 ? "adds" : "saves"} ${countOf(Math.abs(clicks), "click")}`,
  ];
  return parts.filter(Boolean).join(", ") || "costs nothing";
}
