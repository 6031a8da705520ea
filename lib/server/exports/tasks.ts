import { zipSync } from "fflate";
import { exportResult } from "@/lib/export/export-result";
import { FORMATS, type FormatName } from "@/lib/export/formats";
import type { SheetSource } from "@/lib/export/sheet";
import { toJson } from "@/lib/export/text";
import type { ExportFile } from "@/lib/export/types";
import type { MenuChoices, Plan } from "@/lib/plan/schema";
import { decodePlan, type EncodedPlan } from "@/lib/server/pages/encoded-plan";
import {
  keepingShown,
  unpackPlan,
  unpackResult,
  type PackedResult,
} from "@/lib/server/results/packing";
import { resolveSource, type ScenarioSource } from "@/lib/server/scenarios/source";

/** One file for a browser to save. */
export interface Download {
  fileName: string;
  mediaType: string;
  bytes: Uint8Array<ArrayBuffer>;
  notes: string[];
}

interface ExportInput extends Pick<SheetSource, "threads"> {
  format: FormatName;
  stored: PackedResult;
  name: string;
  base?: EncodedPlan;
}

/** A stored result in one format. An export of several files is zipped. */
export async function writeExport({ format, stored, ...input }: ExportInput): Promise<Download> {
  const plan = unpackPlan(stored);
  const source: SheetSource = {
    plan,
    result: unpackResult(stored),
    name: input.name,
    threads: input.threads,
    base:
      input.base &&
      withChoices({ ...decodePlan(input.base), settings: plan.settings }, stored.menuChoices),
  };
  const { files, notes } = await exportResult(format, source);

  const { fileName, mediaType } = FORMATS[format];
  if (files.length === 1) return { fileName, mediaType, bytes: toBytes(files[0].content), notes };
  const zip = zipSync(Object.fromEntries(files.map((file) => [file.name, toBytes(file.content)])));
  return { fileName: `${format}.zip`, mediaType: "application/zip", bytes: toBytes(zip), notes };
}

export interface SitemapComparison {
  /** Whether the site's own sitemap was imported or crawled. */
  hasOwn: boolean;
  /** The pages that the export adds or leaves out. */
  notes: string[];
}

export async function compareSitemap(stored: PackedResult): Promise<SitemapComparison> {
  const plan = unpackPlan(stored);
  const { notes } = await exportResult("sitemap", { plan, result: unpackResult(stored) });
  return { hasOwn: plan.pages.some((page) => page.inSitemap), notes };
}

/** The plan that a scenario stands for now, as the command line reads it. */
export function writePlanFile(
  input: ScenarioSource & { menuChoices: MenuChoices; shown?: Uint8Array },
): Download {
  return toPlanFile(
    withChoices(keepingShown(resolveSource(input), input.shown), input.menuChoices),
  );
}

/** The plan that a published scenario stood for when it was frozen. */
export function writeFrozenPlanFile(stored: PackedResult): Download {
  const plan = unpackPlan(stored);
  return toPlanFile(
    withChoices(keepingShown(plan, plan.decisions && stored.result), stored.menuChoices),
  );
}

function toPlanFile(plan: Plan): Download {
  const bytes = toBytes(toJson(plan));
  return { fileName: "plan.json", mediaType: "application/json", bytes, notes: [] };
}

function withChoices(plan: Plan, menuChoices: MenuChoices): Plan {
  return menuChoices.menus.length > 0 ? { ...plan, menuChoices } : plan;
}

function toBytes(content: ExportFile["content"]): Uint8Array<ArrayBuffer> {
  return typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
}
