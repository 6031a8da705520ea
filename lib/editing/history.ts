import { invertEdits } from "./edits";
import type { Edit } from "./schema";

const STEPS_KEPT = 200;

/** One thing that a planner did. It is saved whole or not at all, and undone in one step. */
export interface Change {
  /** Such as "Move Apply". */
  label: string;
  edits: Edit[];
  aside?: Aside;
}

/** The part of a change that is not to the pages, such as a scenario's decision. It saves itself. */
export interface Aside {
  make: () => void;
  takeBack: () => void;
}

export type Direction = "undo" | "redo";

/** Undoing is a change like any other, so it cannot overwrite anyone's work unnoticed either. */
export class History {
  #stacks: Record<Direction, Change[]> = { undo: [], redo: [] };

  record(change: Change): void {
    this.#stacks = { undo: [...this.#stacks.undo.slice(1 - STEPS_KEPT), change], redo: [] };
  }

  /** The label of the change that a step would reverse. */
  next(direction: Direction): string | undefined {
    return this.#stacks[direction].at(-1)?.label;
  }

  /** Takes a step, and returns the change that carries it out. */
  step(direction: Direction): Change | undefined {
    const last = this.#stacks[direction].pop();
    if (!last) return undefined;
    const aside = last.aside && { make: last.aside.takeBack, takeBack: last.aside.make };
    const change = { label: last.label, edits: invertEdits(last.edits), aside };
    this.#stacks[direction === "undo" ? "redo" : "undo"].push(change);
    return change;
  }

  /** For a change that did not happen after all. */
  forget(change: Change): void {
    for (const direction of ["undo", "redo"] as const) {
      this.#stacks[direction] = this.#stacks[direction].filter((other) => other !== change);
    }
  }
}
