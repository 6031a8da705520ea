import type { OwnerAccess, ProjectScope } from "@/lib/server/access/scopes";
import { db, type JobRow } from "@/lib/server/db/client";
import type { JobState } from "./schema";

/** A job that has shown no sign of life for this long has lost its server. */
const SILENCE_MS = 15_000;

export const SERVER_STOPPED = "The server stopped before this was done. Try again.";
export const REPLACED = "Someone has started this again. Reload to see their run.";

/** What the subject of every planner's job starts with. */
export const PLANNERS = "planner/";

/** An owner's jobs are filed apart, so that no owner can read another's or a planner's. */
export function subjectPrefix(scope: ProjectScope | OwnerAccess): string {
  return "ownerId" in scope ? `owner/${scope.ownerId}/` : PLANNERS;
}

export async function readJob(scope: ProjectScope, id: string): Promise<JobState> {
  const job = await db().job.findFirst({
    where: { id, projectId: scope.projectId, subject: { startsWith: subjectPrefix(scope) } },
  });
  return job ? stateOf(job) : { status: "failed", message: REPLACED };
}

/** The latest job on this subject. */
export async function findJob<Value>(
  scope: ProjectScope,
  subject: string,
): Promise<JobState<Value> | undefined> {
  const job = await db().job.findFirst({
    where: { projectId: scope.projectId, subject: subjectPrefix(scope) + subject },
  });
  return job ? stateOf<Value>(job) : undefined;
}

/** The job on this subject, if one is waiting or under way. */
export async function findLiveJob<Value>(
  scope: ProjectScope,
  subject: string,
): Promise<JobState<Value> | undefined> {
  const state = await findJob<Value>(scope, subject);
  return state && "id" in state ? state : undefined;
}

export function stateOf<Value>({
  id,
  status,
  progress,
  output,
  heartbeatAt,
}: JobRow): JobState<Value> {
  if (status === "done") return { status, value: JSON.parse(output ?? "null") };
  if (status === "failed") return { status, message: output ?? "" };
  if (Date.now() - heartbeatAt.getTime() > SILENCE_MS) {
    return { status: "failed", message: SERVER_STOPPED };
  }
  return { status, id, progress };
}
