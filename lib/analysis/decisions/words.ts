import { Labels } from "@/lib/labels/labels";
import type { Decision } from "@/lib/plan/decisions";
import type { Plan } from "@/lib/plan/schema";
import { pageKey } from "@/lib/plan/urls";
import { countOf, formatNumber, quote } from "@/lib/plan/words";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import type { MovePrice } from "./move-prices";

/** A sentence for each of a plan's decisions: "“Open days” is in the main menu". */
export function describeDecisions(plan: Plan): string[] {
  if (!plan.decisions?.length) return [];
  const tree = decidedTreeOf(plan);
  const labels = new Labels(tree, plan.site);
  const labelOf = (path: string): string => {
    const topic = labels.topicAt(path);
    return topic ? labels.of(topic) : path;
  };
  const sectionOf = (path: string): string | undefined => labels.topicAt(path)?.parent?.path;
  const moreIn = (path: string): string => labels.languageAt(path).more;
  const names = { home: tree.root.path, labelOf, sectionOf, moreIn };
  return plan.decisions.map((decision) => describeDecision(decision, names));
}

/** What a sentence needs to know of the entries that a decision names by path. */
interface Names {
  home: string;
  labelOf: (path: string) => string;
  /** For a move that leaves an entry its parent. */
  sectionOf?: (path: string) => string | undefined;
  /** The name of a menu's More list. */
  moreIn?: (path: string) => string;
}

export function describeDecision(
  decision: Decision,
  { home, labelOf, sectionOf, moreIn }: Names,
): string {
  const nameOf = (path: string): string => quote(labelOf(path));
  const isHome = (path: string): boolean => pageKey(path) === pageKey(home);
  const menuOf = (path: string): string =>
    isHome(path) ? "the main menu" : `the ${nameOf(path)} menu`;

  if (decision.kind === "arrange") {
    const { section, holds, title, order } = decision;
    const menu = holds ? `A generated menu in ${menuOf(section)}` : menuOf(section);
    const facts = [
      title && `is called ${quote(title)}`,
      order && "is in the order that a planner chose",
    ];
    return `${menu[0].toUpperCase()}${menu.slice(1)} ${facts.filter(Boolean).join(" and ") || "is as it was solved"}`;
  }
  if (decision.kind === "group") {
    return `${quote(decision.label)} is a heading in ${menuOf(decision.to)}, with ${countOf(decision.members.length, "entry", "entries")}`;
  }
  if (decision.kind === "link") {
    const { label, to, place } = decision;
    const strip = place === "footer" ? "the footer" : "the utility strip";
    return `${quote(label)} is also in ${place ? strip : menuOf(to)}`;
  }
  if (decision.kind === "move") {
    const { path, place = "menu", to = sectionOf?.(path) } = decision;
    const page = to && (isHome(to) ? "the home page" : nameOf(to));
    const where = {
      menu: `in ${to ? menuOf(to) : "its section’s menu"}`,
      list: `listed on ${page ?? "its section’s page"}`,
      footer: "in the footer",
      utility: "in the utility strip",
      none: "out of the navigation",
    };
    return `${nameOf(path)} is ${where[place]}`;
  }
  const { kind, path, menu } = decision.change;
  const isMade = decision.kind === "accept";
  return kind === "shortcut"
    ? `${nameOf(path)} ${isMade ? "has a" : "gets no"} shortcut in ${menuOf(menu)}`
    : `${nameOf(path)} ${isMade ? "goes" : "does not go"} under ${quote(moreIn?.(menu) ?? "More")} in ${menuOf(menu)}`;
}

/** "adds 35 to the penalty, saves 1,200 clicks", or "costs nothing". */
export function describePrice({
  penalty,
  clicks,
  conflicts = 0,
  leftOut = 0,
}: {
  penalty: number;
  clicks: number;
  conflicts?: number;
  leftOut?: number;
}): string {
  const parts = [
    leftOut !== 0 &&
      `${leftOut > 0 ? "leaves out" : "brings back"} ${countOf(Math.abs(leftOut), "page")}`,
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

/** Pages that leave the navigation or come back also leave or join the total of clicks, which is no price. */
export function describeMovePrice(price: MovePrice): string {
  return describePrice(price.leftOut === 0 ? price : { ...price, clicks: 0 });
}
