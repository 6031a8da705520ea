import type { Transaction } from "./client";
import { dialect } from "./dialect";

/** SQLite gives a boolean as 0 or 1. */
type Flag = boolean | number;

/** `path` is JSON. */
export type EncodedAttempt = [
  number: number,
  task: number,
  path: string,
  seconds: number,
  skipped: Flag,
  success: Flag,
  direct: Flag,
];

/** A study's attempts as a JSON list of `EncodedAttempt`, in no order, for a worker to parse. */
export async function selectEncodedAttempts(tx: Transaction, studyId: string): Promise<string> {
  const { collect, parameter } = dialect();
  const columns = `"number", "task", "path", "seconds", "skipped", "success", "direct"`;
  const [{ attempts }] = await tx.$queryRawUnsafe<{ attempts: string | null }[]>(
    `SELECT ${collect(columns)} AS attempts FROM "Attempt" WHERE "studyId" = ${parameter(1)}`,
    studyId,
  );
  return attempts ?? "[]";
}
