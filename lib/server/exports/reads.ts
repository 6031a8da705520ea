import { FORMATS, type Format, type FormatName } from "@/lib/export/formats";
import type { ViewerAccess } from "@/lib/server/access/scopes";
import { listThreads } from "@/lib/server/comments/reads";
import { threadsAsText } from "@/lib/server/comments/words";
import { db } from "@/lib/server/db/client";
import { readMarks } from "@/lib/server/launch/reads";
import { readProject } from "@/lib/server/projects/reads";
import { findShownResult, readStoredResult } from "@/lib/server/results/reads";
import { readMenuChoices } from "@/lib/server/scenarios/decisions";
import { missingScenario, readBase, readScenarioSource } from "@/lib/server/scenarios/rules";
import { quickWorker } from "@/lib/server/workers/pool";
import type { DownloadRequest } from "./schema";
import type * as tasks from "./tasks";
import type { Download, LaunchFacts } from "./tasks";

const WORDS_IN_FILE_NAME = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;
const MAX_PREFIX_LENGTH = 40;

export async function readDownload(
  access: ViewerAccess,
  { scenarioId, format }: DownloadRequest,
): Promise<Download> {
  const scenario =
    (await db().scenario.findFirst({ where: { id: scenarioId, projectId: access.projectId } })) ??
    missingScenario();

  if (format === "work-list") {
    const [stored, marks] = [
      await readStoredResult(access, scenarioId),
      await readMarks(scenarioId),
    ];
    return nameAfter(
      scenario.name,
      await quickWorker<typeof tasks>().writeWorkList({ stored, marks }),
    );
  }
  if (format === "plan" && scenario.publishedAt) {
    const stored = await readStoredResult(access, scenarioId);
    return nameAfter(scenario.name, await quickWorker<typeof tasks>().writeFrozenPlanFile(stored));
  }
  if (format === "plan") {
    const source = await readScenarioSource(access, scenarioId);
    const shown = await findShownResult(access, scenarioId, source.rules);
    const menuChoices = await readMenuChoices(access, scenarioId);
    return nameAfter(
      scenario.name,
      await quickWorker<typeof tasks>().writePlanFile({ ...source, menuChoices, shown }),
    );
  }
  const download = await readExport(access, scenarioId, format);
  // People keep files of several scenarios side by side; other programs expect a fixed name.
  return FORMATS[format].group === "people" ? nameAfter(scenario.name, download) : download;
}

/** The scenario must have a result. */
export async function readLaunchFacts(
  access: ViewerAccess,
  scenarioId: string,
): Promise<LaunchFacts> {
  return quickWorker<typeof tasks>().describeLaunch(await readStoredResult(access, scenarioId));
}

async function readExport(
  access: ViewerAccess,
  scenarioId: string,
  format: FormatName,
): Promise<Download> {
  const { usesBase }: Format = FORMATS[format];
  const stored = await readStoredResult(access, scenarioId);
  const { name } = await readProject(access);
  const base = usesBase ? await readBase(access) : undefined;
  // Comments go only into the spreadsheets. The other formats are made to be published.
  const threads = usesBase ? threadsAsText(await listThreads(access)) : undefined;
  return quickWorker<typeof tasks>().writeExport({ format, stored, name, base, threads });
}

/** Only letters and digits are kept, so the name is safe in a header and on any disk. */
function nameAfter(scenarioName: string, download: Download): Download {
  const start = [...scenarioName.toLowerCase()].slice(0, MAX_PREFIX_LENGTH).join("");
  const words = start.match(WORDS_IN_FILE_NAME) ?? [];
  return { ...download, fileName: [...words, download.fileName].join("-") };
}
