import { setTimeout } from "node:timers/promises";
import type { PageUpdate } from "@/lib/editing/schema";
import { editPage, importProject, inventory, readPages, uploadOf } from "@/tests/support/planning";
import type { Visitor } from "@/tests/support/visitor";
import { timeOf } from "./timing";

const IMPORTS = 5;
const PROBE_EVERY_MS = 30;

/** The longest that others waited, in milliseconds. */
export interface Waits {
  read: number;
  /** In another project. */
  save: number;
}

export interface HoldUps {
  import: Waits;
  download: Waits;
  restore: Waits;
}

/** Gives the project a long history, downloads its file, and goes back to before that history. */
export async function measureHoldUps(planner: Visitor, projectId: string): Promise<HoldUps> {
  const longestWaits = await probesFor(planner);
  const { rows, revision }: PageUpdate = await readPages(planner, projectId);
  const imports: Waits[] = [];
  for (let month = 1; month <= IMPORTS; month++) {
    const lines = rows.map(({ path }, at) => `${path},${1 + ((at * 131 + month * 17) % 1009)}`);
    const request = { ...uploadOf(["URL,Visits", ...lines].join("\n")), keepEntries: false };
    const { prospect } = await planner.call("previewMergeAction", projectId, request);
    const confirmed = { ...request, digest: prospect.digest };
    imports.push(await longestWaits(() => planner.call("mergeImportAction", projectId, confirmed)));
  }
  const { revision: seen }: PageUpdate = await readPages(planner, projectId);
  return {
    import: {
      read: Math.max(...imports.map((waits) => waits.read)),
      save: Math.max(...imports.map((waits) => waits.save)),
    },
    download: await longestWaits(() => read(planner, `/projects/${projectId}/project-file`)),
    restore: await longestWaits(() =>
      planner.call("restorePagesAction", projectId, { revision: revision + 1, seen }),
    ),
  };
}

/** Makes a function that, for as long as some work lasts, asks for the health check and edits a small project. */
async function probesFor(
  planner: Visitor,
): Promise<(work: () => Promise<unknown>) => Promise<Waits>> {
  const otherId = await importProject(planner, "Other", inventory(10));
  let from: { label?: string } = {};
  async function edit(): Promise<void> {
    const to = { label: from.label === "Start" ? "Home" : "Start" };
    await editPage(planner, otherId, { path: "/department-0/", from, to });
    from = to;
  }

  return async (work) => {
    let isOver = false;
    async function probe(request: () => Promise<void>): Promise<number> {
      let longest = 0;
      while (!isOver) {
        longest = Math.max(longest, await timeOf(request));
        await setTimeout(PROBE_EVERY_MS);
      }
      return longest;
    }
    const [health, save] = await Promise.all([
      probe(() => read(planner, "/health")),
      probe(edit),
      work().finally(() => (isOver = true)),
    ]);
    return { read: health, save };
  };
}

async function read(visitor: Visitor, address: string): Promise<void> {
  const response = await visitor.get(address);
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`${address} answered ${response.status}.`);
}
