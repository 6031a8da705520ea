// Times the steps and the merge on generated sites, the larger ten times the smaller: npm run bench:steps
import { mergeReading } from "@/lib/merge/merge";
import { siteFactsOf } from "@/lib/merge/next-today";
import { readingOfCrawl } from "@/lib/merge/reading";
import type { SiteRows } from "@/lib/merge/rows";
import { navigationOf } from "@/lib/navigation/navigation";
import { stepsBetween } from "@/lib/navigation/steps/steps";
import { standingNavigation } from "@/lib/navigation/today";
import { parsePlan } from "@/lib/plan/parse";
import type { Page } from "@/lib/plan/schema";
import { buildTopicTree } from "@/lib/plan/topic-tree";
import { solveParsed } from "@/lib/solver/solve";
import { generatePlan } from "./solver/generate-plan";

const RUNS = 5;
/** One page in so many is moved, renamed, or gone. */
const EVERY = 100;

const [small, large] = [5_000, 50_000].map(measure);
console.log("| Work | 5,000 pages | 50,000 pages | Ratio |\n| --- | --- | --- | --- |");
for (const [work, ms] of Object.entries(large)) {
  const cells = [
    work,
    `${small[work].toFixed(0)} ms`,
    `${ms.toFixed(0)} ms`,
    (ms / small[work]).toFixed(1),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

function measure(count: number): Record<string, number> {
  const plan = parsePlan(generatePlan({ pages: count, maxLimit: 3 }));
  const { topics } = buildTopicTree(plan);
  const isLeaf = new Set(
    topics.flatMap(({ path, children }) => (children.length === 0 ? path : [])),
  );
  const edit = (offset: number): Page[] =>
    plan.pages.flatMap((page, index) => {
      const turn = (index + offset) % EVERY;
      if (!isLeaf.has(page.path) || turn > 2) return page;
      return [[{ ...page, parent: plan.home }], [{ ...page, menuText: `Renamed ${index}` }], []][
        turn
      ];
    });

  const ids = new Map(plan.pages.map(({ path }, id) => [path, id]));
  const sideOf = (pages: Page[]): SiteRows => ({
    home: plan.home,
    pages: pages.map((page) => ({ ...page, id: ids.get(page.path) ?? 0 })),
  });
  const today = sideOf(plan.pages);
  const project = {
    today: { ...today, pages: today.pages.map(siteFactsOf), hasMenus: true },
    plan: sideOf(edit(EVERY / 2)),
    nextId: count,
    named: new Set<number>(),
  };
  const live = { ...plan, pages: edit(0) };
  const reading = readingOfCrawl(live, { gone: [...isLeaf] });
  const [before, after] = [plan, live].map(standingNavigation);
  const solved = navigationOf(plan, solveParsed(plan));

  return {
    "Steps, 3% of pages edited": medianOf(() => stepsBetween(before, after)),
    "Steps, to menus laid out afresh": medianOf(() => stepsBetween(before, solved)),
    Merge: medianOf(() => mergeReading(project, reading)),
  };
}

function medianOf(work: () => unknown): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[Math.floor(RUNS / 2)];
}
