import { ancestorsOf, type EditedTopic } from "@/lib/editing/page-tree";
import { InputError } from "@/lib/plan/errors";
import { titleOf } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";

/** "Apply", or "12 pages". */
export function nameOf(nodes: EditedTopic[]): string {
  return nodes.length === 1 ? titleOf(nodes[0]) : countOf(nodes.length, "page");
}

/** Does some work, and returns the mistake that stopped it, if any. */
export function mistakeIn(work: () => void): InputError | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** "Study › Courses", from just below home. */
export function trailTo(node: EditedTopic, labelOf: (node: EditedTopic) => string): string {
  const steps = [node, ...ancestorsOf(node).slice(0, -1)];
  return steps
    .reverse()
    .map((step) => labelOf(step))
    .join(" › ");
}
