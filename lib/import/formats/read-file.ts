import { InputError } from "@/lib/plan/errors";
import type { FormatKind, Reading } from "../reading/rows";
import { FORMATS } from "./index";
import type { FileOptions } from "../reading/options";
import type { FileReport } from "../reading/report";
import { openSource } from "../table/source";
import { UNKNOWN_FORMAT } from "../bytes/unreadable";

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
