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
  name?: string,
): Promise<ExportedFiles> {
  const { write } = await FORMATS[format].load();
  const usual = FORMATS[format].fileName;
  const { content, fileName = usual, parts = [], notes = [] } = await write(source, name ?? usual);
  return { files: [{ name: name ?? fileName, content }, ...parts], notes };
}
