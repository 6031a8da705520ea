import { createHash } from "node:crypto";
import type { Design } from "@/lib/study/design";
import type { Variant } from "@/lib/study/tree";
import type { Sitting, Welcome } from "./schema";

export function welcomeOf({ tasks, ...welcome }: Design): Welcome {
  return welcome;
}

/** `seed` fixes the order of the tasks, so that it outlasts a reload. */
export function sittingOf(
  { entries }: Variant,
  { tasks }: Design,
  seed: string,
  done: number[] = [],
): Sitting {
  const rankOf = (task: number): string =>
    createHash("sha256").update(`${seed} ${task}`).digest("hex");
  return {
    entries: entries.map(({ label, parent, group, target }) => ({
      label,
      parent,
      group,
      isPage: target !== undefined,
    })),
    tasks: tasks
      .map(({ text }, at) => ({ task: at + 1, text, isDone: done.includes(at + 1) }))
      .sort((a, b) => (rankOf(a.task) < rankOf(b.task) ? -1 : 1)),
  };
}
