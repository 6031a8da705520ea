import { setTimeout } from "node:timers/promises";
import type { PageUpdate } from "@/lib/editing/schema";
import type { OwnPage } from "@/lib/server/owners/own-pages";
import { FIRST_PAGES } from "@/lib/server/owners/schema";
import { addScenario, follow, readPages } from "@/tests/support/planning";
import { Visitor } from "@/tests/support/visitor";
import { percentile, timeOf } from "./timing";

export const OWNERS = 50;
const SAVES_EACH = 20;
/** Faster than anyone types: together the owners save 25 times a second. */
const SAVE_EVERY_MS = 2_000;
/** Times that all of the owners save in the same instant. */
const BURSTS = 4;
const SOLVES_AT_ONCE = 2;

export interface RoundFigures {
  saves: number;
  solves: number;
  median: number;
  /** The 95th percentile. */
  slow: number;
  slowInBurst: number;
  errors: number;
  lost: number;
}

/** Every owner saves needs through their link, while a planner keeps solves running. */
export async function measureRound(planner: Visitor, projectId: string): Promise<RoundFigures> {
  const times: number[] = [];
  const acknowledged = new Map<string, string>();
  const counts = { solves: 0, errors: 0 };
  function countError(error: unknown): void {
    counts.errors++;
    console.error(String(error));
  }

  const owner = new Visitor(planner.url);
  /** Returns how long the save took. */
  function saveNeed({ token, pages }: Opened, turn: number): Promise<number> {
    const { id, path, need } = pages[turn];
    const to = { limit: 3, penalty: 1 + turn, reason: `Needed at ${path}` };
    async function save(): Promise<void> {
      const { theirs } = await owner.call("saveNeedAction", token, { id, from: need, to });
      if (theirs) throw new Error(`The save of ${path} met a conflict.`);
      acknowledged.set(path, to.reason);
    }
    return timeOf(() => save().catch(countError));
  }

  async function saveSteadily(opened: Opened, index: number): Promise<void> {
    const start = performance.now() + (index * SAVE_EVERY_MS) / OWNERS;
    for (let turn = 0; turn < SAVES_EACH; turn++) {
      await setTimeout(Math.max(0, start + turn * SAVE_EVERY_MS - performance.now()));
      times.push(await saveNeed(opened, turn));
    }
  }

  let isOver = false;
  async function keepSolving(index: number): Promise<void> {
    const scenarioId = await addScenario(planner, projectId, `Busy ${index}`);
    while (!isOver) {
      const job = await follow(
        planner,
        projectId,
        await planner.call("solveAction", projectId, scenarioId),
      );
      if (job.status !== "done") throw new Error(job.message);
      counts.solves++;
    }
  }

  const opened = await openLinks(planner, projectId);
  const solving = Array.from({ length: SOLVES_AT_ONCE }, (_, index) =>
    keepSolving(index).catch(countError),
  );
  await Promise.all(opened.map(saveSteadily));
  const burstTimes = [];
  for (let turn = SAVES_EACH; turn < SAVES_EACH + BURSTS; turn++) {
    burstTimes.push(...(await Promise.all(opened.map((one) => saveNeed(one, turn)))));
  }
  isOver = true;
  await Promise.all(solving);

  const { rows }: PageUpdate = await readPages(planner, projectId);
  const kept = rows.filter(({ path, reason }) => reason && acknowledged.get(path) === reason);
  return {
    ...counts,
    saves: times.length,
    median: percentile(times, 0.5),
    slow: percentile(times, 0.95),
    slowInBurst: percentile(burstTimes, 0.95),
    lost: acknowledged.size - kept.length,
  };
}

interface Opened {
  token: string;
  pages: OwnPage[];
}

async function openLinks(planner: Visitor, projectId: string): Promise<Opened[]> {
  const { owners }: PageUpdate = await readPages(planner, projectId);
  const links = await planner.call(
    "createOwnerLinksAction",
    projectId,
    owners.map(({ id }) => id),
  );
  const opened = [];
  for (const { link } of links) {
    const token = link.split("/").at(-1);
    const { items } = await new Visitor(planner.url).call("listOwnPagesAction", token, FIRST_PAGES);
    opened.push({ token, pages: items });
  }
  return opened;
}
