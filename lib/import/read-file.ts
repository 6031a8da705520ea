import { InputError } from "@/lib/plan/errors";
import type { FormatKind, Reading } from "./format";
import { FORMATS } from "./formats";
import type { FileOptions } from "./options";
import type { FileReport } from "./report";
import { openSource } from "./source";
import { UNKNOWN_FORMAT } from "./unreadable";

export interface ReadFile extends Reading {
  kind: FormatKind;
  report: FileReport;
}

/** Tells a file's format and reads its rows, noting in the report what it understood. */
export async function readFile(
  bytes: Uint8Array,
  options: FileOptions,
  report: FileReport,
): Promise<ReadFile> {
  const source = await openSource(bytes, options, report);
  const format = FORMATS.find((candidate) => candidate.matches(source));
  if (!format) throw new InputError(UNKNOWN_FORMAT);
  report.format = format.label;
  return { ...format.read(source), kind: format.kind, report };
}
