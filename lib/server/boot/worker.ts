import { InputError } from "@/lib/plan/errors";
import {
  Signals,
  type Task,
  type TaskReply,
  type TaskRequest,
} from "@/lib/server/workers/protocol";

/**
 * All that can run on a worker thread. A new domain's tasks.ts needs its line here. They are loaded
 * in turn until one has the task, so that a solve does not wait for the readers of files and sites.
 */
const DOMAINS: (() => Promise<Partial<Record<string, Task>>>)[] = [
  () => import("@/lib/server/scenarios/tasks"),
  () => import("@/lib/server/results/tasks"),
  () => import("@/lib/server/decisions/tasks"),
  () => import("@/lib/server/explanations/tasks"),
  () => import("@/lib/server/owners/tasks"),
  () => import("@/lib/server/reports/tasks"),
  () => import("@/lib/server/reviews/tasks"),
  () => import("@/lib/server/launch/tasks"),
  () => import("@/lib/server/studies/tasks"),
  () => import("@/lib/server/exports/tasks"),
  () => import("@/lib/server/backup/tasks"),
  () => import("@/lib/server/imports/tasks"),
  () => import("@/lib/server/crawls/tasks"),
];

/** What every worker thread runs. */
export default async function perform(request: TaskRequest): Promise<TaskReply> {
  const { control } = new Signals(request.signals);
  const task = await findTask(request.name);
  try {
    return { output: await task(request.input as never, control) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: { message: error.message, field: error.field } };
  }
}

async function findTask(name: string): Promise<Task> {
  for (const load of DOMAINS) {
    const task = (await load())[name];
    if (task) return task;
  }
  throw new Error(`No worker task is named ${name}.`);
}
