import { InputError } from "@/lib/plan/errors";
import { Signals, type TaskControl, type TaskReply, type TaskRequest } from "./protocol";
import { TASKS, type TaskName } from "./tasks";

/** The entry of every worker thread. */
export default async function perform(request: TaskRequest): Promise<TaskReply> {
  const task = TASKS[request.name as TaskName] as (input: unknown, control: TaskControl) => unknown;
  const signals = new Signals(request.signals);
  signals.start();
  try {
    const output = await task(request.input, {
      onProgress: (fraction) => (signals.progress = fraction),
      isCancelled: () => signals.cancelled,
    });
    return { output };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: { message: error.message, field: error.field } };
  }
}
