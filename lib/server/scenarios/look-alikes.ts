import { Labels } from "@/lib/labels/labels";
import type { Change } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import { problemOf } from "@/lib/rules/problem";
import { lookAlikes } from "@/lib/solver/improve/distinct";

/**
 * The paths of those of a result's shortcuts, made or left out, that read like another entry with a
 * plan's labels. Labels bear on a result in no other way, so it stands for as long as this does.
 */
export function lookAlikesAmong(shortcuts: Change[] | undefined, plan: Plan): string {
  if (!shortcuts?.length) return "";
  const tree = decidedTreeOf(plan);
  const problem = problemOf(plan, tree);
  const nodes = new Map(problem.nodes.map((node) => [node.path, node]));
  const hosts = new Map(
    shortcuts.flatMap(({ path, menu }) => {
      const [node, host] = [nodes.get(path), nodes.get(menu)];
      return node && host ? [[node, host] as const] : [];
    }),
  );
  return lookAlikes({ hosts }, problem, new Labels(tree, plan.site))
    .map(({ path }) => path)
    .join("\n");
}
