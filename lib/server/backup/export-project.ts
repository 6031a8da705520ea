import type { ViewerAccess } from "@/lib/server/access/scopes";
import { snapshot, type Transaction } from "@/lib/server/db/client";
import { unpack } from "@/lib/server/packed";
import { readStoredPages } from "@/lib/server/pages/reads";
import type { Identities } from "@/lib/server/results/identities";
import { decisionOf, IN_ORDER } from "@/lib/server/scenarios/decisions";
import { settingsOf } from "@/lib/server/scenarios/rules";
import type { SuggestionInfo } from "@/lib/server/suggestions/reads";
import { quickWorker } from "@/lib/server/workers/pool";
import { readDiscussion } from "./discussion";
import { PROJECT_FORMAT, type ProjectDocument } from "./project-format";
import { readStudies } from "./studies";
import type * as tasks from "./tasks";

/** The whole project as it is at one moment, in one file. */
export async function exportProjectFile({
  projectId,
}: ViewerAccess): Promise<{ fileName: string; bytes: Uint8Array<ArrayBuffer> }> {
  const document = await snapshot((tx) => readDocument(tx, projectId));
  const words = document.name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["project"];
  return {
    fileName: `${words.join("-")}.clickplan`,
    bytes: await quickWorker<typeof tasks>().packProjectFile(document),
  };
}

async function readDocument(tx: Transaction, projectId: string): Promise<ProjectDocument> {
  const project = await tx.project.findUniqueOrThrow({
    where: { id: projectId },
    include: {
      owners: true,
      readings: { omit: { projectId: true }, orderBy: { number: "asc" } },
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
          result: true,
        },
      },
    },
  });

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
    readings: project.readings.map(({ number, readAt, content, changes, ...reading }) => ({
      ...reading,
      readAt: readAt.toISOString(),
      content: Buffer.from(content).toString("base64"),
      changes: JSON.parse(changes),
    })),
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
    scenarios: project.scenarios.map(({ result, ...scenario }) => ({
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
      result: result && {
        solvedAt: result.solvedAt.toISOString(),
        plan: Buffer.from(result.plan).toString("base64"),
        result: Buffer.from(result.result).toString("base64"),
        identities: result.identities ? unpack<Identities>(result.identities) : undefined,
      },
    })),
  };
}

/** Not left to the database, since the two sort text differently. */
function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : 1;
}
