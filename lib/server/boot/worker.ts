import { InputError } from "@/lib/plan/errors";
import * as backup from "@/lib/server/backup/tasks";
import * as crawls from "@/lib/server/crawls/tasks";
import * as decisions from "@/lib/server/decisions/tasks";
import * as explanations from "@/lib/server/explanations/tasks";
import * as downloads from "@/lib/server/exports/tasks";
import * as imports from "@/lib/server/imports/tasks";
import * as owners from "@/lib/server/owners/tasks";
import * as reports from "@/lib/server/reports/tasks";
import * as results from "@/lib/server/results/tasks";
import * as scenarios from "@/lib/server/scenarios/tasks";
import {
  Signals,
  type Task,
  type TaskReply,
  type TaskRequest,
} from "@/lib/server/workers/protocol";

/** All that can run on a worker thread, by name. A new domain's tasks.ts needs its line here. */
const TASKS: Record<string, Task> = {
  ...scenarios,
  ...results,
  ...crawls,
  ...decisions,
  ...explanations,
  ...owners,
  ...reports,
  ...downloads,
  ...backup,
  ...imports,
};

/** What every worker thread runs. */
export default async function perform(request: TaskRequest): Promise<TaskReply> {
  const { control } = new Signals(request.signals);
  try {
    return { output: await TASKS[request.name](request.input as never, control) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: { message: error.message, field: error.field } };
  }
}
