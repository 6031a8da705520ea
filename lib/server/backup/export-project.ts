import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { buffer } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { createGzip } from "node:zlib";
import type { ViewerAccess } from "@/lib/server/access/scopes";
import { inBatches } from "@/lib/server/db/batches";
import { snapshot, type Transaction } from "@/lib/server/db/client";
import { unpack } from "@/lib/server/packed";
import { readStoredPages } from "@/lib/server/pages/reads";
import type { Identities } from "@/lib/server/results/identities";
import { decisionOf, IN_ORDER } from "@/lib/server/scenarios/decisions";
import { settingsOf } from "@/lib/server/scenarios/rules";
import type { SuggestionInfo } from "@/lib/server/suggestions/reads";
import { historyText, readDiscussion } from "./discussion";
import { inBlocks, listText, objectText } from "./json-text";
import { withOwnerIds } from "./owner-ids";
import { PROJECT_FORMAT, type ProjectDocument } from "./project-format";
import { readStudies } from "./studies";

/** The whole project as it is at one moment, in one file. It is compressed as it is read. */
export function exportProjectFile({
  projectId,
}: ViewerAccess): Promise<{ fileName: string; bytes: Uint8Array<ArrayBuffer> }> {
  return snapshot(async (tx) => {
    const { revisions, ...stored } = await readDocument(tx, projectId);
    const document = withOwnerIds(stored, String);
    const text = objectText(document, {
      pages: listText(inBatches(document.pages)),
      readings: listText(inBatches(document.readings, 1)),
      studies: listText(inBatches(document.studies, 1)),
      history: historyText(
        tx,
        { id: projectId, owners: stored.owners },
        document.history,
        revisions,
      ),
      scenarios: listText(inBatches(document.scenarios, 1)),
    });
    const bytes = await pipeline(Readable.from(inBlocks(text)), createGzip(), buffer);
    const words = document.name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["project"];
    return { fileName: `${words.join("-")}.clickplan`, bytes: new Uint8Array(bytes) };
  });
}

async function readDocument(
  tx: Transaction,
  projectId: string,
): Promise<ProjectDocument & { revisions: number[] }> {
  const project = await tx.project.findUniqueOrThrow({
    where: { id: projectId },
    include: {
      owners: true,
      readings: { select: { number: true }, orderBy: { number: "asc" } },
      crawl: { omit: { projectId: true } },
      siteCheck: { omit: { projectId: true } },
      suggestions: { orderBy: { position: "asc" } },
      scenarios: {
        orderBy: [{ createdAt: "asc" }, { id: "asc" }],
        include: {
          weights: { include: { owner: true } },
          overrides: { omit: { scenarioId: true }, orderBy: { pageId: "asc" } },
          decisions: IN_ORDER,
          answers: { include: { owner: true } },
          stepMarks: { omit: { scenarioId: true }, orderBy: { step: "asc" } },
        },
      },
    },
  });

  // Each of these may be megabytes, so they are read one at a time.
  const readings: ProjectDocument["readings"] = [];
  for (const { number } of project.readings) {
    await setImmediate();
    const { readAt, content, changes, ...reading } = await tx.reading.findFirstOrThrow({
      where: { projectId, number },
      omit: { projectId: true, number: true },
    });
    readings.push({
      ...reading,
      readAt: readAt.toISOString(),
      content: Buffer.from(content).toString("base64"),
      changes: JSON.parse(changes),
    });
  }
  const results: FiledResult[] = [];
  for (const { id } of project.scenarios) results.push(await readResult(tx, id));

  const { crawl, siteCheck } = project;
  project.owners.sort(byName);
  return {
    clickplan: "project",
    format: PROJECT_FORMAT,
    name: project.name,
    site: project.site ?? undefined,
    home: project.home,
    roundClosedAt: project.roundClosedAt?.toISOString() ?? null,
    owners: project.owners.map(({ id, name, budget, submittedAt, removedAt }) => ({
      id,
      removedAt: removedAt?.toISOString() ?? null,
      name,
      budget,
      submittedAt: submittedAt?.toISOString() ?? null,
    })),
    pages: await readStoredPages(tx, projectId),
    readings,
    suggestions: project.suggestions.map(({ sentence, place, count, undone, edits }) => ({
      sentence,
      place: place as SuggestionInfo["place"],
      count,
      undone,
      edits: JSON.parse(edits),
    })),
    ...(crawl && {
      crawl: {
        ...crawl,
        crawledAt: crawl.crawledAt.toISOString(),
        findings: JSON.parse(crawl.findings),
      },
    }),
    ...(siteCheck && {
      siteCheck: {
        ...siteCheck,
        checkedAt: siteCheck.checkedAt.toISOString(),
        verdict: JSON.parse(siteCheck.verdict),
      },
    }),
    studies: await readStudies(tx, project),
    dismissed: JSON.parse(project.dismissed),
    crawlChoices: JSON.parse(project.crawlChoices),
    ...(await readDiscussion(tx, project)),
    scenarios: project.scenarios.map((scenario, index) => ({
      name: scenario.name,
      createdAt: scenario.createdAt.toISOString(),
      chosen: scenario.chosen,
      settings: settingsOf(scenario),
      penaltiesFromVisits: scenario.penaltiesFromVisits,
      stepMarks: scenario.stepMarks,
      weights: scenario.weights
        .sort((a, b) => byName(a.owner, b.owner))
        .map(({ owner, weight }) => ({ owner: owner.name, weight })),
      overrides: scenario.overrides,
      publishedAt: scenario.publishedAt?.toISOString() ?? null,
      answers: scenario.answers
        .sort((a, b) => byName(a.owner, b.owner))
        .map(({ owner, agrees, reason, answeredAt }) => ({
          owner: owner.name,
          agrees,
          reason,
          answeredAt: answeredAt.toISOString(),
        })),
      decisions: scenario.decisions.map((row) => ({ ...decisionOf(row), position: row.position })),
      result: results[index],
    })),
  };
}

type FiledResult = ProjectDocument["scenarios"][number]["result"];

async function readResult(tx: Transaction, scenarioId: string): Promise<FiledResult> {
  await setImmediate();
  const stored = await tx.storedResult.findUnique({ where: { scenarioId } });
  return (
    stored && {
      solvedAt: stored.solvedAt.toISOString(),
      plan: Buffer.from(stored.plan).toString("base64"),
      result: Buffer.from(stored.result).toString("base64"),
      identities: stored.identities ? unpack<Identities>(stored.identities) : undefined,
    }
  );
}

/** Not left to the database, since the two sort text differently. */
function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : 1;
}
