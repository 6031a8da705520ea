import { zipSync } from "fflate";
import { csvText } from "@/lib/export/csv";
import { exportResult } from "@/lib/export/export-result";
import { FORMATS, type FormatName } from "@/lib/export/formats";
import { noteAboutDeleted } from "@/lib/export/redirects/rules";
import type { SheetSource } from "@/lib/export/sheet";
import { toJson } from "@/lib/export/text";
import type { ExportFile } from "@/lib/export/types";
import { cmsOf, setUpOf } from "@/lib/plan/cms";
import { InputError } from "@/lib/plan/errors";
import type { MenuChoices } from "@/lib/plan/menu-choice";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { redirectsOf } from "@/lib/rules/redirects";
import { markedStepsOf, type WorkListSource } from "@/lib/server/launch/steps";
import { unpack } from "@/lib/server/packed";
import { keepingShown, unpackPlan, type PackedResult } from "@/lib/server/results/packing";
import {
  decodeBase,
  resolveSource,
  type Base,
  type ScenarioSource,
} from "@/lib/server/scenarios/source";

/** Any more would not fit in a cell. */
const MOST_PATHS = 100;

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
  base?: Base;
}

/** A stored result in one format. An export of several files is zipped. */
export async function writeExport({ format, stored, ...input }: ExportInput): Promise<Download> {
  const plan = unpackPlan(stored);
  const source: SheetSource = {
    plan,
    result: unpack<Result>(stored.result),
    name: input.name,
    threads: input.threads,
    base:
      input.base &&
      withChoices({ ...decodeBase(input.base), settings: plan.settings }, stored.menuChoices),
  };
  const { files, notes } = await exportResult(format, source);

  const [{ name: fileName }, { mediaType }] = [files[0], FORMATS[format]];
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

/** What the Launch screen needs to put a site's own files first. */
export interface LaunchFacts {
  /** The CMS that the site's menus were imported from. */
  cms?: FormatName;
  redirects: number;
  /** Names the addresses of Today whose pages were deleted, if there are any. */
  deleted?: string;
  /** None where there is no sitemap to download: the download itself says why. */
  sitemap?: SitemapComparison;
}

export async function describeLaunch(stored: PackedResult): Promise<LaunchFacts> {
  const plan = unpackPlan(stored);
  const sitemap = await exportResult("sitemap", {
    plan,
    result: unpack<Result>(stored.result),
  }).then(
    ({ notes }) => ({ hasOwn: plan.pages.some((page) => page.inSitemap), notes }),
    (error: unknown) => {
      if (error instanceof InputError) return undefined;
      throw error;
    },
  );
  const { redirects, deleted } = redirectsOf(plan);
  return {
    cms: cmsNameOf(plan),
    redirects: redirects.length,
    deleted: noteAboutDeleted(deleted).at(0),
    sitemap,
  };
}

function cmsNameOf(plan: Plan): FormatName | undefined {
  if (setUpOf(plan).hugo) return "hugo";
  const source = plan.pages.find((page) => page.source)?.source;
  if (source) return source.endsWith(".md") ? "mkdocs" : "docusaurus";
  return plan.pages.some((page) => cmsOf(page).post) ? "wordpress" : undefined;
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
  return toPlanFile(keepingShown(plan, plan.decisions && stored.result));
}

export function writeWorkList(input: WorkListSource): Download {
  const rows = markedStepsOf(input).map(
    ({ kind, sentence, paths, assignee, ticked, found }, index) => [
      String(index + 1),
      kind,
      sentence,
      paths.slice(0, MOST_PATHS).join(" "),
      assignee,
      ticked ? "yes" : "",
      found === null ? "" : found ? "done" : "not done",
    ],
  );
  const headings = ["Step", "Kind", "What to do", "Pages", "Given to", "Ticked", "Last check"];
  return {
    fileName: "work-list.csv",
    mediaType: FORMATS.csv.mediaType,
    bytes: toBytes(csvText([headings, ...rows])),
    notes: [],
  };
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
