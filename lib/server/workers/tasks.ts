import { changesFromFiles, planFromFiles, previewFiles } from "@/lib/server/imports/tasks";
import { compareResults, solveScenario, sweepScenario } from "@/lib/server/results/tasks";
import { explainConflict, explainPage } from "@/lib/server/explanations/tasks";
import { writeReport } from "@/lib/server/reports/tasks";
import { writeExport, writePlanFile } from "@/lib/server/exports/tasks";
import { listPlaces } from "@/lib/server/owners/tasks";
import { packProjectFile, unpackProjectFile } from "@/lib/server/backup/tasks";
import { hashScenarios } from "@/lib/server/scenarios/tasks";

/**
 * All that can run on a worker thread. A task takes plain data and a TaskControl, returns plain
 * data, and never touches the database.
 */
export const TASKS = {
  changesFromFiles,
  compareResults,
  explainConflict,
  explainPage,
  hashScenarios,
  listPlaces,
  packProjectFile,
  planFromFiles,
  previewFiles,
  solveScenario,
  sweepScenario,
  unpackProjectFile,
  writeExport,
  writePlanFile,
  writeReport,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
