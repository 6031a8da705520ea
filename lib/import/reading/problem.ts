import { InputError } from "@/lib/plan/errors";
import type { FileReport } from "./report";

/** Records a mistake in the report of the file that it is in. Returns it with the file's name. */
export function blame(report: FileReport, error: unknown): InputError {
  if (!(error instanceof InputError)) throw error;
  report.problem = { message: error.message, option: error.field };
  return new InputError(`${report.name}: ${error.message}`, error.field);
}

/** Runs a step, and lays any mistake that it finds at one file's door. */
export function blaming(report: FileReport, step: () => unknown): void {
  try {
    step();
  } catch (error) {
    throw blame(report, error);
  }
}
