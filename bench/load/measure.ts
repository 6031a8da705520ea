import { readFileSync } from "node:fs";
import type { Edit, PageUpdate, Row, Values } from "@/lib/editing/schema";
import {
  addScenario,
  editPage,
  follow,
  importProject,
  inventory,
  readPages,
  setUpAdmin,
  uploadOf,
} from "@/tests/support/planning";
import { startServer } from "@/tests/support/server";
import { createStorage } from "@/tests/support/storage";
import type { Visitor } from "@/tests/support/visitor";
import { measureHoldUps, type HoldUps } from "./hold-ups";
import { measureRound, OWNERS, type RoundFigures } from "./round";
import { timeScreen } from "./screens";
import { percentile, timeOf } from "./timing";

const TABLE_ROW = "[role=treegrid] [role=row][aria-level='2']";
const PREVIEW_ENTRY = "nav[aria-label='Planned: main menu'] button";
const EDITS = 40;
/** More than the default queue and its workers hold. */
const FLOOD_SOLVES = 60;
/** A run that takes this long has gone wrong: ending its server ends it. */
const MOST_MS = 15 * 60_000;

/** Times are in milliseconds. */
export interface Figures {
  preview: number;
  save: number;
  pagesScreen: number;
  solve: number;
  resultScreen: number;
  edit: number;
  move: number;
  add: number;
  remove: number;
  moveSection: number;
  round: RoundFigures;
  holdUps: HoldUps;
  refused: number;
  megabytes: number;
}

/** Takes one project through a planner's whole day, on a server of its own with default settings. */
export async function measureLoad(provider: string, pages: number): Promise<Figures> {
  const storage = await createStorage(provider);
  const server = await startServer({ storage, nodeFlags: [] });
  const guard = setTimeout(() => void server.remove(), MOST_MS);
  try {
    const figures = await measureProject(await setUpAdmin(server.url), inventory(pages, OWNERS));
    return { ...figures, megabytes: peakMegabytes(server.pid) };
  } finally {
    clearTimeout(guard);
    await server.remove();
    await storage.remove();
  }
}

async function measureProject(planner: Visitor, csv: string): Promise<Omit<Figures, "megabytes">> {
  let projectId = "";
  const preview = await timeOf(() => planner.call("previewProjectAction", uploadOf(csv)));
  const save = await timeOf(async () => (projectId = await importProject(planner, "Site", csv)));
  const pagesScreen = await timeScreen(planner, `/projects/${projectId}/pages`, TABLE_ROW);

  const scenarioId = await addScenario(planner, projectId, "Measured");
  const solve = await timeOf(async () =>
    follow(planner, projectId, await planner.call("solveAction", projectId, scenarioId)),
  );
  const resultScreen = await timeScreen(
    planner,
    `/projects/${projectId}/scenarios/${scenarioId}?view=preview`,
    PREVIEW_ENTRY,
  );

  const edit = await timeEdits(planner, projectId, setting({ title: "Edited" }));
  const round = await measureRound(planner, projectId);
  const move = await timeEdits(planner, projectId, setting({ parent: "/department-0/" }));
  const remove = await timeEdits(planner, projectId, (page) => ({ kind: "remove", page }));
  const add = await timeEdits(planner, projectId, ({ path }) => ({
    kind: "add",
    page: { path: `${path}new/` },
  }));
  const moveSection = await timeOf(() =>
    editPage(planner, projectId, { path: "/department-1/", to: { parent: "/department-0/" } }),
  );
  return {
    preview,
    save,
    pagesScreen,
    solve,
    resultScreen,
    edit,
    move,
    add,
    remove,
    moveSection,
    round,
    holdUps: await measureHoldUps(planner, projectId, csv),
    refused: await flood(planner, projectId),
  };
}

function setting(values: Values): (row: Row) => Edit {
  return (row) => ({ kind: "set", path: row.path, from: row, to: { ...row, ...values } });
}

/** Saves an edit for each of the last pages, one after another. */
async function timeEdits(
  planner: Visitor,
  projectId: string,
  editOf: (row: Row) => Edit,
): Promise<number> {
  const update: PageUpdate = await readPages(planner, projectId);
  let since = update.revision;
  const times = [];
  for (const row of update.rows.slice(-EDITS)) {
    const edit = editOf(row);
    times.push(await timeOf(async () => (since = await editPage(planner, projectId, edit, since))));
  }
  return percentile(times, 0.95);
}

/** Asks for many solves at once, and returns how many are told that the queue is full. */
async function flood(planner: Visitor, projectId: string): Promise<number> {
  const scenarios = [];
  for (let index = 0; index < FLOOD_SOLVES; index++) {
    scenarios.push(await addScenario(planner, projectId, `Flood ${index}`));
  }
  const endings = await Promise.all(
    scenarios.map((id) =>
      planner.call("solveAction", projectId, id).then(
        (started) => follow(planner, projectId, started),
        ({ message }: Error) => ({ status: "failed", message }),
      ),
    ),
  );
  const failures = endings.filter(({ status }) => status === "failed");
  const fault = failures.find(({ message }) => !message.includes("queue is full"));
  if (fault) throw new Error(`A solve failed: ${fault.message}`);
  return failures.length;
}

/** The most that the process has ever held, its worker threads included. Linux only. */
function peakMegabytes(pid: number): number {
  const [, kilobytes] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8")) ?? [];
  return (Number(kilobytes) * 1024) / 1e6;
}
