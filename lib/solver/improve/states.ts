import type { Changes, Tally } from "@/lib/rules/improve";
import type { Node } from "@/lib/rules/problem";

/** Some changes beneath one section: what they use, and what they add to its baseline cost. */
export interface State extends Tally {
  usage: number;
  /** The last child's option, and the state before it. Neither, if nothing is changed. */
  option: Option | undefined;
  before: State | undefined;
}

/** What can be done with one child: what that uses, and what it adds to the section's cost. */
export interface Option extends Tally {
  usage: number;
  child: Node;
  /** No more than its parent's, if it gets a shortcut. */
  depth: number;
  isTucked: boolean;
  /** The changes beneath it. */
  inner: State;
}

export const UNCHANGED: State = {
  conflicts: 0,
  cents: 0,
  clicks: 0,
  usage: 0,
  option: undefined,
  before: undefined,
};

/** The changes that a state of the home page stands for. */
export function changesOf(state: State, home: Node): Changes {
  const changes: Changes = { hosts: new Map(), tucked: new Set() };
  /** `trail` has, by depth, the sections from home to the one whose state this is. */
  function follow(last: State, trail: Node[]): void {
    for (let step: State | undefined = last; step?.option; step = step.before) {
      const { child, depth, isTucked, inner } = step.option;
      if (isTucked) changes.tucked.add(child);
      if (depth < trail.length) changes.hosts.set(child, trail[depth - 1]);
      const own = trail.slice(0, depth);
      own[depth] = child;
      follow(inner, own);
    }
  }
  follow(state, [home]);
  return changes;
}
