import type { ProjectScope } from "@/lib/server/access/scopes";
import { snapshot, transaction, type ProjectRow, type Transaction } from "@/lib/server/db/client";
import { runWrites, type PreparedWrite } from "@/lib/server/db/prepared-writes";
import { stagedTransaction } from "@/lib/server/db/staging";
import { lockProject, readAsTouched, touchProject } from "./revision";

/** How often a change may be overtaken before it makes the others wait. */
const ATTEMPTS = 3;

/**
 * For a change that may reach a whole site. `prepare` works it out from a snapshot, which holds up
 * nobody, and its writes land together if the project's revision is still the same. If not, it runs
 * again, and in the end under the lock. So it must only read, and only what changes with the revision.
 *
 * It gets the project as from `touchProject`. Returns what it gave the time that counted.
 */
export async function changeProject<Change extends { writes: PreparedWrite[] }>(
  scope: ProjectScope,
  prepare: (tx: Transaction, project: ProjectRow) => Promise<Change>,
  touch?: { facts: boolean },
): Promise<Change> {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const { revision, change } = await snapshot(async (tx) => {
      const project = await readAsTouched(tx, scope);
      return { revision: project.revision, change: await prepare(tx, project) };
    });
    const hasLanded = await stagedTransaction(change.writes, async (tx, write) => {
      if ((await lockProject(tx, scope)).revision + 1 !== revision) return false;
      await touchProject(tx, scope, touch);
      await write();
      return true;
    });
    if (hasLanded) return change;
  }
  return transaction(async (tx) => {
    const change = await prepare(tx, await touchProject(tx, scope, touch));
    await runWrites(tx, change.writes);
    return change;
  });
}
