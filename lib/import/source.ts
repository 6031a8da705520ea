import { InputError } from "@/lib/plan/errors";
import { decodeText } from "./bytes/decode";
import { withoutGzip } from "./bytes/gzip";
import { sizeProblem } from "./bytes/size";
import type { FileOptions } from "./options";
import type { FileReport } from "./report";

/** A file, unpacked and decoded, as the formats see it. */
export interface Source {
  /** Empty for a workbook. */
  text: string;
  options: FileOptions;
  report: FileReport;
}

export async function openSource(
  bytes: Uint8Array,
  options: FileOptions,
  report: FileReport,
): Promise<Source> {
  const tooLarge = sizeProblem(bytes.length);
  if (tooLarge) throw new InputError(tooLarge);
  const text = decodeText(withoutGzip(bytes), options.encoding, report);
  if (!/\S/.test(text)) throw new InputError("It is empty.");
  return { text, options, report };
}
