import { FORMATS, type FormatName } from "./formats";
import type { ExportFile, ExportSource } from "./types";

interface ExportedFiles {
  /** The main file first, then any that it names. */
  files: ExportFile[];
  notes: string[];
}

/** Writes a result in one format. */
export async function exportResult(
  format: FormatName,
  source: ExportSource,
  fileName: string = FORMATS[format].fileName,
): Promise<ExportedFiles> {
  const { write } = await FORMATS[format].load();
  const { content, parts = [], notes = [] } = await write(source, fileName);
  return { files: [{ name: fileName, content }, ...parts], notes };
}
