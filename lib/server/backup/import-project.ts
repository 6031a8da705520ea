import { constants, gunzipSync } from "node:zlib";
import type { Planner } from "@/lib/server/access/planner";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { FEW_ROWS, flatMapInBatches, inBatches } from "@/lib/server/db/batches";
import { pack } from "@/lib/server/packed";
import { writePages } from "@/lib/server/pages/writes";
import { buildProject } from "@/lib/server/projects/building";
import { toStored } from "@/lib/server/scenarios/decisions";
import { NEVER_CHECKED } from "@/lib/server/scenarios/staleness";
import { addReading } from "@/lib/server/today/writes";
import { upgradeProject } from "@/lib/server/upgrades/upgrade-project";
import { quickWorker } from "@/lib/server/workers/pool";
import { writeDiscussion } from "./discussion";
import { writeStudies } from "./studies";
import type * as tasks from "./tasks";

/** Judged by how the file starts, whatever it is called. */
export function isProjectFile(bytes: Uint8Array): boolean {
  try {
    const start = gunzipSync(bytes.subarray(0, 1_024), { finishFlush: constants.Z_SYNC_FLUSH });
    return /^\s*\{\s*"clickplan":\s*"project"/.test(start.toString("utf8", 0, 100));
  } catch {
    return false;
  }
}

/** Makes a new project from a project file, whole or not at all, with the planner as its editor. */
export async function importProjectFile(
  planner: Planner,
  bytes: Uint8Array,
): Promise<EditorAccess> {
  const { document, pages, changedPages, summaries, lastId } =
    await quickWorker<typeof tasks>().unpackProjectFile(bytes);
  const { name, site, home, roundClosedAt, owners, scenarios, crawl, siteCheck } = document;
  const suggestions = document.suggestions.map((suggestion, position) => ({
    ...suggestion,
    position,
    edits: JSON.stringify(suggestion.edits),
  }));
  const data = {
    name,
    site,
    home,
    roundClosedAt,
    dismissed: JSON.stringify(document.dismissed),
    crawlChoices: JSON.stringify(document.crawlChoices),
    nextPageId: lastId + 1,
    owners: { createMany: { data: owners } },
    suggestions: { createMany: { data: suggestions } },
    crawl: crawl && { create: { ...crawl, findings: JSON.stringify(crawl.findings) } },
    siteCheck: siteCheck && {
      create: { ...siteCheck, verdict: JSON.stringify(siteCheck.verdict) },
    },
  };
  return buildProject(planner, data, async (tx, project, by) => {
    const storedOwners = await tx.owner.findMany({ where: { projectId: project.id } });
    const ownerIds = new Map(storedOwners.map((owner) => [owner.name, owner.id]));
    await writePages(
      tx,
      project,
      { by, action: "create" },
      await flatMapInBatches(pages, (page) => ({ after: JSON.parse(page) })),
    );

    for (const { content, readAt, ...reading } of document.readings) {
      const bytes = new Uint8Array(Buffer.from(content, "base64"));
      await addReading(tx, project.id, { ...reading, readAt: new Date(readAt), content: bytes });
    }

    const created: { id: string }[] = [];
    for (const [index, { result, stepMarks, ...scenario }] of scenarios.entries()) {
      const weights = scenario.weights.map(({ owner, weight }) => ({
        ownerId: ownerIds.get(owner) as string,
        weight,
      }));
      const answers = scenario.answers.map(({ owner, ...answer }) => ({
        ...answer,
        ownerId: ownerIds.get(owner) as string,
      }));
      const decisions = scenario.decisions.map(({ position, ...decision }, rank) =>
        toStored(decision, position ?? rank),
      );
      const { id: scenarioId } = await tx.scenario.create({
        data: {
          ...scenario,
          projectId: project.id,
          settings: JSON.stringify(scenario.settings),
          menuChoices: JSON.stringify(scenario.menuChoices ?? {}),
          weights: { createMany: { data: weights } },
          overrides: { createMany: { data: scenario.overrides } },
          answers: { createMany: { data: answers } },
          decisions: { createMany: { data: decisions } },
        },
      });
      created.push({ id: scenarioId });
      for await (const marks of inBatches(stepMarks, FEW_ROWS))
        await tx.stepMark.createMany({ data: marks.map((mark) => ({ ...mark, scenarioId })) });

      const summary = summaries[index];
      if (!result || !summary) continue;
      await tx.storedResult.createMany({
        data: {
          summary,
          planHash: "",
          scenarioId,
          solvedAt: result.solvedAt,
          plan: Buffer.from(result.plan, "base64"),
          result: Buffer.from(result.result, "base64"),
          identities: result.identities && pack(result.identities),
          checkedRevision: NEVER_CHECKED,
        },
      });
    }
    const parts = { id: project.id, owners: storedOwners, scenarios: created };
    await writeDiscussion(tx, parts, document, changedPages);
    await writeStudies(tx, parts, document.studies);
    if (document.format < 3) await upgradeProject(tx, project.id);
  });
}
