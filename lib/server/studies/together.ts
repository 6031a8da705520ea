import { setTimeout as sleep } from "node:timers/promises";
import { transaction, type Transaction } from "@/lib/server/db/client";
import type { Design } from "@/lib/study/design";

/** How long a request waits for others to share its transaction with. */
const GATHERING_MS = 40;

/** Well within what either database takes in one statement. */
const MOST_AT_ONCE = 200;

/** Gives an outcome for each request, in their order. An Error refuses that request alone. */
type Write<Request, Value> = (
  tx: Transaction,
  study: { id: string; design: Design },
  requests: Request[],
) => Promise<(Value | Error)[]>;

/**
 * Writes the requests that reach one study at about the same time in one transaction, so that a
 * crowd costs hardly more than one person. None is answered before it is on the disk.
 */
export function together<Request, Value>(
  write: Write<Request, Value>,
): (studyId: string, request: Request) => Promise<Value> {
  const gathering = new Map<
    string,
    { requests: Request[]; outcomes: Promise<(Value | Error)[]> }
  >();

  async function writeSoon(id: string, requests: Request[]): Promise<(Value | Error)[]> {
    await sleep(GATHERING_MS);
    if (gathering.get(id)?.requests === requests) gathering.delete(id);
    return transaction(async (tx) => {
      // This write holds off other instances, and a planner's change to the tasks.
      const { design } = await tx.study.update({
        where: { id },
        data: { id },
        select: { design: true },
      });
      return write(tx, { id, design: JSON.parse(design) }, requests);
    });
  }

  return async (studyId, request) => {
    let group = gathering.get(studyId);
    if (!group || group.requests.length >= MOST_AT_ONCE) {
      const requests: Request[] = [];
      gathering.set(studyId, (group = { requests, outcomes: writeSoon(studyId, requests) }));
    }
    const place = group.requests.push(request) - 1;
    const outcome = (await group.outcomes)[place];
    if (outcome instanceof Error) throw outcome;
    return outcome;
  };
}
