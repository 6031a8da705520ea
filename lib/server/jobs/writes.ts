import { setTimeout as sleep } from "node:timers/promises";
import type { EditorAccess, ProjectScope } from "@/lib/server/access/scopes";
import { transaction, type JobRow, type Prisma, type Transaction } from "@/lib/server/db/client";
import { describeFailure } from "@/lib/server/failures";
import { log } from "@/lib/server/log";
import { onShutdown } from "@/lib/server/shutdown";
import { singleton } from "@/lib/server/singleton";
import { closePools, inLane, type Lane, type Worker } from "@/lib/server/workers/pool";
import { Signals, type TaskControl } from "@/lib/server/workers/protocol";
import { PLANNERS, readJob, SERVER_STOPPED, stateOf, subjectPrefix } from "./reads";
import type { JobState } from "./schema";

/** Also the longest that a cancellation takes to reach the worker. */
const HEARTBEAT_MS = 500;
/** Most work ends within this time, and the browser then has its answer without polling. */
const WAIT_MS = 600;
const KEEP_MS = 24 * 60 * 60 * 1000;

/** The ids of the jobs that this process has under way. They fail at once when it stops. */
const underWay = singleton("jobs", () => {
  const ids = new Set<string>();
  onShutdown(async () => {
    const stopped = [...ids];
    ids.clear();
    for (const id of stopped) await record(id, { status: "failed", output: SERVER_STOPPED });
    await closePools();
  });
  return ids;
});

export interface JobTools {
  /** Runs tasks on a thread of the job's lane. Their progress is the job's. */
  worker: Worker;
  /** Progress and cancellation for work outside a task, such as waiting on the network. */
  control: TaskControl;
  /** Writes in a transaction, unless a newer job has taken this one's place. */
  commit: (write: (tx: Transaction) => Promise<unknown>) => Promise<void>;
}

export interface JobSpec<Value> {
  subject: string;
  /** "search" if left out. */
  lane?: Exclude<Lane, "quick">;
  /**
   * What becomes of an earlier job on the same subject. With "share" its answer serves again, so
   * the subject must name all that the answer depends on. With "replace" it is stopped.
   */
  earlier: "share" | "replace";
  /** Returns what JSON can hold. */
  work: (tools: JobTools) => Promise<Value>;
}

/** Starts long work in the background, where any instance of the server can follow it. */
export async function startJob<Value>(
  scope: ProjectScope,
  spec: JobSpec<Value>,
): Promise<JobState<Value>> {
  const { projectId } = scope;
  const subject = subjectPrefix(scope) + spec.subject;
  const { job, isNew } = await transaction(async (tx) => {
    const earlier = await tx.job.findFirst({ where: { projectId, subject } });
    if (earlier && spec.earlier === "share" && canShare(earlier)) {
      return { job: earlier, isNew: false };
    }
    const expired = { heartbeatAt: { lt: new Date(Date.now() - KEEP_MS) } };
    await tx.job.deleteMany({ where: { projectId, OR: [{ subject }, expired] } });
    return { job: await tx.job.create({ data: { projectId, subject } }), isNew: true };
  });
  if (isNew) await Promise.race([carryOut(job.id, spec), sleep(WAIT_MS)]);
  return (await readJob(scope, job.id)) as JobState<Value>;
}

/** Asks a job to stop. A solve then ends with the best layout that it has. */
export async function cancelJob({ projectId }: EditorAccess, id: string): Promise<void> {
  await transaction((tx) =>
    tx.job.updateMany({
      where: { id, projectId, status: { in: ["queued", "running"] } },
      data: { cancelRequested: true },
    }),
  );
}

/** Forgets the planners' job on a subject. If it is under way, it stops and commits nothing. */
export async function deleteJob(
  tx: Transaction,
  projectId: string,
  subject: string,
): Promise<void> {
  await tx.job.deleteMany({ where: { projectId, subject: PLANNERS + subject } });
}

function canShare(job: JobRow): boolean {
  return !job.cancelRequested && stateOf(job).status !== "failed";
}

async function carryOut<Value>(
  id: string,
  { lane = "search", work }: JobSpec<Value>,
): Promise<void> {
  underWay.get().add(id);
  const signals = new Signals();
  const heartbeat = setInterval(() => void beat(id, signals), HEARTBEAT_MS);
  const commit: JobTools["commit"] = (write) =>
    transaction(async (tx) => {
      const { count } = await tx.job.updateMany({ where: { id }, data: { progress: 1 } });
      if (count > 0) await write(tx);
    });

  const [ending] = await Promise.allSettled([
    inLane(lane, signals, (worker) => work({ worker, control: signals.control, commit })),
  ]);
  clearInterval(heartbeat);
  // A job that the server has cut off in stopping is on record already, and is no fault.
  if (!underWay.get().delete(id)) return;
  await record(
    id,
    ending.status === "fulfilled"
      ? { status: "done", output: JSON.stringify(ending.value) }
      : { status: "failed", output: describeFailure(ending.reason).message },
  );
}

async function beat(id: string, signals: Signals): Promise<void> {
  const status = signals.started ? "running" : "queued";
  const isWanted = await record(id, { status, progress: signals.progress });
  if (!isWanted) signals.cancel();
}

/** Updates a job that has not ended. Returns whether anyone still wants it to go on. */
async function record(id: string, data: Prisma.JobUpdateManyMutationInput): Promise<boolean> {
  try {
    const [job] = await transaction((tx) =>
      tx.job.updateManyAndReturn({
        where: { id, status: { in: ["queued", "running"] } },
        data: { ...data, heartbeatAt: new Date() },
      }),
    );
    return job !== undefined && !job.cancelRequested;
  } catch (error) {
    // If this goes on, the job's silence marks it as failed.
    log.error({ err: error }, "A job's state could not be saved");
    return true;
  }
}
