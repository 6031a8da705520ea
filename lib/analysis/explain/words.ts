import { MAX_PENALTY } from "@/lib/plan/bounds";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { Conflict, Explanation, NamedPage, Remedy } from "../conflicts/findings";
import { whyStopped } from "../figures/summary";

/** An owner sees only their own pages and sets no settings, so their sentences name neither. */
export type Reader = "planner" | "owner";

const PAGES_NAMED = 10;

const allOf = new Intl.ListFormat("en-GB", { type: "conjunction" });

/** An explanation as plain sentences, the most important first. */
export function describeExplanation(
  explanation: Explanation,
  reader: Reader = "planner",
): string[] {
  const { label, depth, limit } = explanation;
  const where =
    depth === null ? "out of the navigation" : `${countOf(depth, "click")} from the home page`;
  const place = `“${label}” is ${where}`;
  if (limit === null) return [`${place}. It has no limit.`];
  if (explanation.verdict === "met") return [`${place}, within its limit of ${limit}.`];
  return [`${place}, and its limit is ${limit}.`, ...reasonsFor(explanation, reader)];
}

/** A finding on the required limits as plain sentences. */
export function describeConflict(conflict: Conflict): string[] {
  const { verdict, paths, pages, proven } = conflict;
  if (verdict === "none") return ["Every required limit can be met."];
  if (verdict === "unknown") {
    return [
      `${whyStopped(conflict.stopped)} before it could tell whether the required limits conflict.`,
    ];
  }

  const names = listPages(paths, pages, limitOf);
  if (paths.length === 1) {
    return [
      `No layout within these settings can meet the required limit of ${names}.`,
      ...describeRemedies(conflict, "every required limit"),
    ];
  }
  return [
    `These ${countOf(paths.length, "required limit")} cannot all be met: ${names}.`,
    proven
      ? "Leave out any one of them, and the others fit together."
      : `${whyStopped(conflict.stopped)}, so fewer of them may be enough to conflict.`,
    ...describeRemedies(conflict, "every required limit"),
  ];
}

function reasonsFor(explanation: Explanation, reader: Reader): string[] {
  const { verdict, blockedBy, pages, proven } = explanation;
  if (verdict === "outweighed") return describePrice(explanation, reader);
  if (verdict === "unknown") {
    return [
      `${whyStopped(explanation.stopped)} before it could tell what meeting the limit would take.`,
    ];
  }

  const remedies = reader === "planner" ? describeRemedies(explanation, "it") : [];
  if (verdict === "impossible") {
    const because =
      explanation.depth === null
        ? "no menu leads to the page"
        : explanation.remedies.some(({ setting }) => setting === "footer")
          ? "the way to it is through the footer, which counts for more than one click"
          : "the page lies too deep in its section, and cannot be brought near enough";
    return [
      `No layout within these settings can meet it, whatever its penalty: ${because}.`,
      ...remedies,
    ];
  }
  const others =
    reader === "planner"
      ? listPages(blockedBy, pages, limitOf)
      : countOf(blockedBy.length, "other page");
  const limits = blockedBy.length === 1 ? "limit" : "limits";
  return [
    `Whatever its penalty, it cannot be met together with the required ${limits} of ${others}.`,
    ...(proven ? [] : [`${whyStopped(explanation.stopped)}, so fewer of them may be in its way.`]),
    ...remedies,
  ];
}

function describePrice(explanation: Explanation, reader: Reader): string[] {
  const { extraPenalty, extraClicks, winsAbove, penalty, displaced, gained, pages, proven } =
    explanation;
  const name = (paths: string[]): string =>
    reader === "planner" ? listPages(paths, pages, penaltyOf) : countOf(paths.length, "other page");
  const theirLimits = (paths: string[]): string =>
    paths.length === 1 ? "its limit" : "their limits";
  const about = proven ? "" : "about ";

  const sentences = [
    extraPenalty
      ? `Meeting it would raise the total penalty by ${about}${formatNumber(extraPenalty)}.`
      : "Meeting it would not raise the total penalty.",
    displaced.length > 0
      ? `${name(displaced)} would then miss ${theirLimits(displaced)}.`
      : "No other page would lose its place.",
  ];
  if (gained.length > 0) sentences.push(`${name(gained)} would then meet ${theirLimits(gained)}.`);
  if (extraClicks && extraClicks > 0)
    sentences.push(`Visitors would make ${about}${countOf(extraClicks, "more click")} in all.`);
  if (winsAbove !== null && penalty !== null) {
    sentences.push(
      winsAbove >= MAX_PENALTY
        ? "No penalty that can be entered is high enough: it wins only if its limit is required."
        : `It wins with a penalty above ${about}${formatNumber(winsAbove)}; it has ${formatNumber(penalty)} now.`,
    );
  }
  if (!proven)
    sentences.push(`${whyStopped(explanation.stopped)}, so these figures are estimates.`);
  return sentences;
}

function describeRemedies(finding: Conflict | Explanation, subject: string): string[] {
  const changes = finding.remedies.map(describeRemedy);
  if (changes.length === 0) {
    return finding.proven ? ["No small change to a single setting makes enough room."] : [];
  }
  return changes.map((change, index) =>
    index === 0 ? `To make room for ${subject}, ${change}.` : `Or ${change}.`,
  );
}

function describeRemedy(remedy: Remedy): string {
  switch (remedy.setting) {
    case "layout":
      return remedy.to === "free"
        ? "use the free layout, which ignores sections"
        : "plan the menus afresh by topic, in place of changing today’s";
    case "promotions": {
      const from = remedy.from.some((cap) => cap > 0) ? remedy.from.join(", ") : "none";
      return `raise the promotions from ${from} to ${remedy.to.join(", ")}`;
    }
    case "makeRoom":
      return "let full menus grow, in place of moving entries under More";
    case "maxChanges":
      return `allow ${countOf(remedy.to, "change")} in place of ${remedy.from}`;
    case "pinned":
      return `unpin “${remedy.title}”`;
    case "neverPromote":
      return `let “${remedy.title}” be promoted`;
    case "footer":
      return `move “${remedy.title}” from the footer to the utility strip`;
    case "place":
      return `put “${remedy.title}” back in the navigation`;
    case "sectionWidth":
      return widen(`the menu of “${remedy.title}”`, remedy);
    case "homeWidth":
      return widen("the main menu", remedy);
    case "menuWidth":
      return widen("the menus below home", remedy);
  }
}

function widen(menu: string, { from, to }: { from: number; to: number }): string {
  return `widen ${menu} from ${formatNumber(from)} to ${formatNumber(to)} entries`;
}

function limitOf(page: NamedPage): string {
  return countOf(page.limit, "click");
}

function penaltyOf(page: NamedPage): string {
  return `penalty ${formatNumber(page.penalty)}`;
}

/** “Apply” (Admissions, 1 click), “Fees” (2 clicks) and 3 more pages. */
function listPages(
  paths: string[],
  pages: Record<string, NamedPage>,
  detailOf: (page: NamedPage) => string,
): string {
  const named = paths.length > PAGES_NAMED ? paths.slice(0, PAGES_NAMED - 1) : paths;
  const names = named.map((path) => {
    const page = pages[path];
    // Sites are full of pages called "Overview".
    const hasTwin = named.some((other) => other !== path && pages[other].label === page.label);
    const details = [hasTwin && path, page.owner, detailOf(page)].filter(Boolean);
    return `“${page.label}” (${details.join(", ")})`;
  });
  if (named.length < paths.length) names.push(countOf(paths.length - named.length, "more page"));
  return allOf.format(names);
}
