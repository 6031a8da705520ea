import { setTimeout } from "node:timers/promises";
import type { PageUpdate } from "@/lib/editing/schema";
import { readPages, uploadOf } from "@/tests/support/planning";
import type { Visitor } from "@/tests/support/visitor";
import { timeOf } from "./timing";

const IMPORTS = 5;
const PROBE_EVERY_MS = 10;

/** The longest that another request waited, in milliseconds. */
export interface HoldUps {
  download: number;
  restore: number;
}

/** Gives the project a long history, downloads its file, and goes back to before that history. */
export async function measureHoldUps(planner: Visitor, projectId: string): Promise<HoldUps> {
  const { rows, revision }: PageUpdate = await readPages(planner, projectId);
  for (let month = 1; month <= IMPORTS; month++) {
    const lines = rows.map(({ path }, at) => `${path},${1 + ((at * 131 + month * 17) % 1009)}`);
    const request = { ...uploadOf(["URL,Visits", ...lines].join("\n")), keepEntries: false };
    const { prospect } = await planner.call("previewMergeAction", projectId, request);
    await planner.call("mergeImportAction", projectId, { ...request, digest: prospect.digest });
  }
  const { revision: seen }: PageUpdate = await readPages(planner, projectId);
  return {
    download: await longestWait(planner, () =>
      read(planner, `/projects/${projectId}/project-file`),
    ),
    restore: await longestWait(planner, () =>
      planner.call("restorePagesAction", projectId, { revision: revision + 1, seen }),
    ),
  };
}

/** Asks for the health check over and over while the work lasts. */
async function longestWait(visitor: Visitor, work: () => Promise<unknown>): Promise<number> {
  let isOver = false;
  let longest = 0;
  async function probe(): Promise<void> {
    while (!isOver) {
      longest = Math.max(longest, await timeOf(() => read(visitor, "/health")));
      await setTimeout(PROBE_EVERY_MS);
    }
  }
  await Promise.all([probe(), work().finally(() => (isOver = true))]);
  return longest;
}

async function read(visitor: Visitor, address: string): Promise<void> {
  const response = await visitor.get(address);
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
}
