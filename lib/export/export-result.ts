import { applyMenuChoices } from "@/lib/analysis/menus/menu-choices";
import { FORMATS, type FormatName } from "./formats";
import type { ExportFile, ExportSource } from "./types";

interface ExportedFiles {
  /** The main file first, then any that it names. */
  files: ExportFile[];
  notes: string[];
}

/** Writes a result in one format, with the plan's renamed menus and reordered entries. */
export async function exportResult(
  format: FormatName,
  source: ExportSource,
  fileName: string = FORMATS[format].fileName,
): Promise<ExportedFiles> {
  const { write } = await FORMATS[format].load();
  const tree = applyMenuChoices(source.result.tree, source.plan.menuChoices);
  const chosen = { ...source, result: { ...source.result, tree } };
  const { content, parts = [], notes = [] } = await write(chosen, fileName);
  return { files: [{ name: fileName, content }, ...parts], notes };
}
