import type { Node, Problem } from "@/lib/rules/problem";
import type { Verdict } from "@/lib/rules/verdicts";

/** The changes that planners have accepted and rejected, by node. */
export class Verdicts {
  /** The nodes at or above an accepted change. They cannot be left as they are. */
  readonly bound = new Set<Node>();
  /** The nodes at or above any verdict. What can be done beneath them depends on who is above them. */
  readonly marked = new Set<Node>();
  readonly tucks: number;
  private readonly byNode = new Map<Node, Verdict[]>();

  constructor({ nodes }: Problem, verdicts: Verdict[]) {
    this.tucks = verdicts.filter(({ kind, isAccepted }) => isAccepted && kind === "tuck").length;
    const paths = new Set(verdicts.map(({ path }) => path));
    for (const node of paths.size > 0 ? nodes.filter(({ path }) => paths.has(path)) : []) {
      const own = verdicts.filter(({ path }) => path === node.path);
      this.byNode.set(node, own);
      for (let step: Node | undefined = node; step; step = step.parent) {
        this.marked.add(step);
        if (own.some(({ isAccepted }) => isAccepted)) this.bound.add(step);
      }
    }
  }

  /** Whether a node may have its shortcut in this section's menu or, with no host, go without one. */
  allowsHost(node: Node, host: Node | undefined): boolean {
    return this.allows(node, "shortcut", ({ menu }) => menu === host?.path);
  }

  allowsTuck(node: Node, isTucked: boolean): boolean {
    return this.allows(node, "tuck", () => isTucked);
  }

  private allows(
    node: Node,
    kind: Verdict["kind"],
    isMade: (verdict: Verdict) => boolean,
  ): boolean {
    const own = this.byNode.get(node);
    return (
      !own ||
      own.every((verdict) => verdict.kind !== kind || verdict.isAccepted === isMade(verdict))
    );
  }
}
