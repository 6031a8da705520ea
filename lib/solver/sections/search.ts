import { Memory, type Budget } from "../search/budget";
import { buildKnapsack, type Knapsack } from "./knapsack/knapsack";
import { traceBack, solveKnapsack } from "./knapsack/solve-knapsack";
import { lastDepth, subproblemOf } from "./knapsack/subproblem";
import type { Solution } from "@/lib/rules/solution";
import type { Node, Problem } from "@/lib/rules/problem";
import type { Scope } from "./scope";
import { buildSections, tableAt, type Section } from "./section";
import { narrowTo, type SlotView } from "./tables/slots";
import { Workspace } from "./tables/workspace";

/** A section whose depth and borrowed slots are decided. */
interface Visit {
  section: Section;
  depth: number;
  row: number;
  /** By depth, the sections on its breadcrumb trail. */
  trail: Node[];
}

/** Tracing the choices back is the rest of the work. */
const TABLES_SHARE = 0.9;

/**
 * The exact search: dynamic programming over the topic tree. Its tables outlast a pause, so `run`
 * can be called again. It recurses only from a section to its children, and a site has few levels.
 */
export class Search {
  private readonly home: Section;
  private readonly memory: Memory;
  private workspace: Workspace | undefined;
  private readonly workToDo: number;
  private workDone = 0;

  constructor(
    private readonly problem: Problem,
    private readonly scope: Scope,
    private readonly budget: Budget,
  ) {
    const sections = buildSections(problem, scope.horizon);
    this.home = sections[0];
    this.workToDo = sections.reduce(
      (sum, { node, reach }) => sum + node.children.length * reach,
      0,
    );
    this.memory = new Memory(budget);
  }

  /** The best layout within the scope. */
  run(): Solution {
    const { problem, scope, budget, memory } = this;
    budget.spend(problem.nodes.length);
    const { menuWidth } = problem.settings;
    const workspace = (this.workspace ??= new Workspace(scope.caps, menuWidth, budget, memory));
    // A pause may have come in the middle of a step.
    workspace.frontier.clear();
    workspace.best.clear();

    const solution: Solution = { hosts: new Map(), kept: new Set() };
    const visits: Visit[] = [{ section: this.home, depth: 0, row: 0, trail: [] }];
    for (let visit = visits.pop(); visit; visit = visits.pop()) {
      for (const next of this.trace(visit, solution, workspace)) visits.push(next);
    }
    return solution;
  }

  close(): void {
    this.workspace = undefined;
    this.memory.release();
  }

  /** Adds one section's choices to the solution, and returns the subsections that have any to make. */
  private trace(visit: Visit, solution: Solution, workspace: Workspace): Visit[] {
    const { section, row } = visit;
    const depth = Math.min(visit.depth, section.reach);
    const slots = narrowTo(workspace.slots.viewFrom(depth, section.node.level), row);
    this.budget.spend(slots.rowCount);
    const knapsack = this.open(section, depth, slots, workspace);
    const { picks, keptLeaves } = traceBack(knapsack, workspace);

    for (const page of keptLeaves) solution.kept.add(page);
    for (const { limit, maySink, pages } of section.classes) {
      const deepest = maySink ? knapsack.subproblem.maxDepth : depth + 1;
      if (limit < deepest || limit === Infinity) continue;
      for (const page of pages) solution.kept.add(page);
    }

    const trail = visit.trail.slice(0, depth);
    trail[depth] = section.node;
    const visits: Visit[] = [];
    for (const { child, depth: childDepth, row } of picks) {
      if (childDepth <= depth) solution.hosts.set(child.node, trail[childDepth - 1]);
      if (childDepth <= child.limit && child.limit < Infinity) solution.kept.add(child.node);
      if (childDepth >= child.reach && row === 0) continue;
      visits.push({ section: child, depth: childDepth, row, trail: trail.slice(0, childDepth) });
    }
    return visits;
  }

  /** Fills the tables that a section's children need, then lists their options. */
  private open(section: Section, depth: number, slots: SlotView, workspace: Workspace): Knapsack {
    const subproblem = subproblemOf(section, depth, slots, workspace.menuWidth);
    for (const child of section.subsections) {
      const levels = child.node.freedom.mayRise ? slots.above.length : 0;
      for (let at = 1; at <= levels; at++) this.fill(child, at, workspace);
      for (let at = lastDepth(child, subproblem); at > depth; at--) this.fill(child, at, workspace);
    }
    return buildKnapsack(subproblem, workspace);
  }

  private fill(section: Section, at: number, workspace: Workspace): void {
    if (tableAt(section, at)) return;
    const depth = Math.min(at, section.reach);
    const slots = workspace.slots.viewFrom(depth, section.node.level);
    const { start, end } = solveKnapsack(this.open(section, depth, slots, workspace), workspace);

    const { tables, states } = workspace;
    for (let state = start; state < end; state++) {
      tables.push(states.row[state], states.high[state], states.low[state], -1, -1);
    }
    section.tables[depth] = { start: tables.length - (end - start), end: tables.length };
    this.workDone += section.node.children.length;
    this.budget.report((TABLES_SHARE * this.workDone) / this.workToDo);
  }
}
