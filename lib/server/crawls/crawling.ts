import { setTimeout as sleep } from "node:timers/promises";
import { readAddress } from "@/lib/crawl/address";
import { suggest } from "@/lib/import/suggest/suggest";
import { MAX_NAME_LENGTH } from "@/lib/plan/bounds";
import { InputError } from "@/lib/plan/errors";
import { parsePlan } from "@/lib/plan/parse";
import type { Planner } from "@/lib/server/access/planner";
import type { EditorAccess } from "@/lib/server/access/scopes";
import { transaction } from "@/lib/server/db/client";
import { findLiveJob } from "@/lib/server/jobs/reads";
import { cancelJob, deleteJob } from "@/lib/server/jobs/writes";
import { lockProject } from "@/lib/server/pages/revision";
import { createProject } from "@/lib/server/projects/writes";
import { scenarioToCheck } from "./checking";
import { startCrawlJob } from "./job";
import { CRAWL_SUBJECT, readCrawlState } from "./reads";
import type { CrawlRequest, SignIn } from "./schema";
import { sealSignIn } from "./sign-in";

/** How long a new project waits for its site's first answer. Most refusals come well within it. */
const FIRST_ANSWER_MS = 5_000;
const POLL_MS = 100;

/** Starts a crawl, in place of one that has failed or waits. A project has one at a time. */
export async function startCrawl(
  access: EditorAccess,
  { choices, signIn, ...request }: CrawlRequest,
): Promise<void> {
  const { projectId, planner } = access;
  const address = readAddress(request.address);
  const scenarioId =
    request.purpose === "check"
      ? (await scenarioToCheck(access, request.scenarioId)).id
      : undefined;
  const sealed = signIn && (await sealSignIn(signIn));
  const data = { ...request, address, scenarioId, projectId, userId: planner.id, signIn: sealed };
  const status = (await readCrawlState(access))?.status;
  if (status === "read" && request.purpose === "check") {
    throw new InputError(
      "A new reading of the site waits under Today. Take it or discard it first.",
    );
  }
  const run = await transaction(async (tx) => {
    const project = await lockProject(tx, access);
    const crawlChoices = JSON.stringify({ ...JSON.parse(project.crawlChoices), ...choices });
    await tx.project.updateMany({ where: { id: projectId }, data: { crawlChoices } });
    if (status === "failed" || status === "read")
      await tx.crawlRun.deleteMany({ where: { projectId } });
    if (await tx.crawlRun.count({ where: { projectId } })) {
      throw new InputError("This site is being read already. Wait for that to end, or stop it.");
    }
    // An earlier job's ending would be taken for this crawl's.
    await deleteJob(tx, projectId, CRAWL_SUBJECT);
    return tx.crawlRun.create({ data });
  });
  await startCrawlJob(access, run.id);
}

/**
 * Makes a project of a site: it has its pages and a solved scenario once the crawl ends. If the site
 * is refused at once, that is thrown, and no project is left behind.
 */
export async function crawlProject(
  planner: Planner,
  typed: string,
  signIn?: SignIn,
): Promise<EditorAccess> {
  const address = readAddress(typed);
  const { host, pathname } = new URL(address);
  const name = (host.replace(/^www\./, "") + pathname.replace(/\/$/, "")).slice(0, MAX_NAME_LENGTH);
  const { plan } = suggest(parsePlan({ settings: { layout: "improve" }, pages: [] }));
  const access = await createProject(planner, name, plan);
  await startCrawl(access, { purpose: "merge", address, render: false, signIn });

  for (const deadline = Date.now() + FIRST_ANSWER_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const state = await readCrawlState(access);
    if (state?.failure !== undefined) {
      await transaction((tx) => tx.project.deleteMany({ where: { id: access.projectId } }));
      throw new InputError(state.failure, "address");
    }
    if (!state || state.pages > 0) break;
  }
  return access;
}

/**
 * Ends a crawl early, and merges what it has read. A check is dropped, since part of a site would
 * seem to miss limits that it meets. So is a crawl that has failed, or waits to become Today.
 */
export async function stopCrawl(access: EditorAccess): Promise<void> {
  const { projectId } = access;
  const state = await readCrawlState(access);
  if (!state?.request) return;
  const isDropped =
    state.request.purpose === "check" || state.status === "failed" || state.status === "read";
  const hasNothing = state.pages === 0 && state.status !== "reading";
  const data = hasNothing
    ? { failure: "The crawl was stopped before it had read a page.", signIn: null }
    : { stopRequested: true };
  await transaction(async (tx) => {
    const where = { projectId };
    await (isDropped ? tx.crawlRun.deleteMany({ where }) : tx.crawlRun.updateMany({ where, data }));
    // A job that loses its row stops, and stores nothing.
    if (isDropped || hasNothing) await deleteJob(tx, projectId, CRAWL_SUBJECT);
  });
  const job = await findLiveJob(access, CRAWL_SUBJECT);
  if (job && "id" in job) await cancelJob(access, job.id);
}
