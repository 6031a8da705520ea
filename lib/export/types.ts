import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";

/** What every format is made from. */
export interface ExportSource {
  plan: Plan;
  result: Result;
  /**
   * The needs as their owners entered them, where `plan` is a scenario's reading of them. A
   * spreadsheet holds these, so that importing it again does not put weighted penalties in their place.
   */
  base?: Plan;
  /** What people call the site, for the formats that have a heading. */
  name?: string;
}

export interface ExportFile {
  name: string;
  content: string | Uint8Array;
}

export interface Export {
  content: ExportFile["content"];
  /** The name that this site needs it under, if that is not the format's usual one. */
  fileName?: string;
  /** Files that the main one names, and that go beside it. */
  parts?: ExportFile[];
  /** What was left out or changed, and why. */
  notes?: string[];
}

/** Writes one format. Throws an InputError if the plan lacks something that the format needs. */
export type Writer = (source: ExportSource, fileName: string) => Export | Promise<Export>;
