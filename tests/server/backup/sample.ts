import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { parsePlan } from "@/lib/plan/parse";
import { hashToken } from "@/lib/server/access/tokens";
import { createAccount } from "@/lib/server/auth/accounts";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { TABLES } from "@/lib/server/backup/tables";
import { db, transaction } from "@/lib/server/db/client";
import { editPages } from "@/lib/server/pages/edits";
import { createProject, deleteProject } from "@/lib/server/projects/writes";
import { findRunningSolve, startSolve } from "@/lib/server/results/solving";
import { listScenarioNames } from "@/lib/server/scenarios/reads";
import {
  changeScenario,
  chooseScenario,
  createScenario,
  duplicateScenario,
  setOverride,
} from "@/lib/server/scenarios/writes";
import { TOWN } from "@/tests/support/town";

/** A folder for each release, with this sample as that release stored it. */
export const RELEASES = path.resolve(import.meta.dirname, "../../fixtures/releases");

export const ACCOUNT = { name: "Web team", email: "admin@example.org", password: "correct horse" };
export const TOKENS = { owner: "owner-link", report: "report-link", invitation: "invitation-link" };

/** Uses every field that a page had in the first release. */
export const PLAN = parsePlan({
  site: "https://www.example.org",
  settings: { homeWidth: 2, menuWidth: 2, promotions: [1], timeLimit: 20 },
  menuChoices: {
    menus: [{ section: "/", holds: { sample: ["/news/", "/jobs/"], count: 2 }, title: "About us" }],
  },
  pages: [
    { path: "/", lastmod: "2024-02-29", crawlDepth: 0 },
    {
      path: "/study/",
      formerParent: "/jobs/",
      owner: "Admissions",
      title: 'Study & "apply" 🎓',
      limit: 1,
      penalty: 0.07,
    },
    { path: "/study/fees/", limit: 1, required: true, reason: "By law\nمطلوب", visits: 9_100 },
    { path: "/study/old/", url: "http://example.org/study/old/", vanished: true, noindex: true },
    { path: "/news/", owner: "Press Office", menuWidth: 200, limit: 1, penalty: 999_999.99 },
    { path: "/jobs/", linkless: true },
    { path: "/new-page/", parent: "/jobs/", planned: true },
  ],
});

const SUGGESTION = {
  position: 0,
  sentence: "1 page filed under home.",
  place: "menu",
  count: 1,
  edits: JSON.stringify([{ path: "/jobs/", parent: "/" }]),
  undone: true,
};

export function createAdmin() {
  return createAccount({ ...ACCOUNT, isAdmin: true }, async () => {});
}

async function solve(access, scenarioId) {
  await startSolve(access, scenarioId);
  while (await findRunningSolve(access, scenarioId)) await setTimeout(50);
}

/** An instance with a row in every table that lasts: one full project, and one deleted. */
export async function fillInstance() {
  const planner = await createAdmin();
  await deleteProject(await createProject(planner, "Old site", parsePlan(TOWN)));
  const access = await createProject(planner, "Main site", PLAN, [SUGGESTION]);
  const { projectId } = access;

  for (const [from, to] of [
    [{}, { limit: 9 }],
    [{ limit: 9 }, {}],
  ]) {
    await editPages(access, [{ kind: "set", path: "/new-page/", from, to }]);
  }

  const [baseline] = await listScenarioNames(access);
  await solve(access, baseline.id);
  const owner = await db().owner.findFirstOrThrow({ where: { projectId, name: "Admissions" } });
  const weighted = await duplicateScenario(access, baseline.id, "Weighted");
  await changeScenario(access, weighted, {
    weights: { [owner.id]: 2.5 },
    penaltiesFromVisits: true,
  });
  await setOverride(access, weighted, { pageId: 3, limit: 2, penalty: null, required: false });
  const value = JSON.stringify({ kind: "move", path: "/news/", place: "footer" });
  await db().decision.create({
    data: { scenarioId: weighted, position: 0, value, authorName: "Web team" },
  });
  await db().answer.create({
    data: { scenarioId: baseline.id, ownerId: owner.id, agrees: false, reason: "Too deep" },
  });
  const comment = { projectId, path: "/study/", text: "=1+1 <b>", authorName: "Admissions" };
  const thread = await db().comment.create({ data: { ...comment, byOwner: true, resolved: true } });
  await db().comment.create({ data: { ...comment, threadId: thread.id, text: "Done" } });
  await createScenario(access, "Unsolved");
  await chooseScenario(access, baseline.id, true);

  await transaction(async (tx) => {
    await tx.owner.update({
      where: { id: owner.id },
      data: { budget: 100.5, submittedAt: new Date(), tokenHash: hashToken(TOKENS.owner) },
    });
    const invitation = {
      role: "viewer",
      tokenHash: hashToken(TOKENS.invitation),
      expiresAt: new Date("2100-01-01"),
    } as const;
    await tx.project.update({
      where: { id: projectId },
      data: {
        roundClosedAt: new Date(),
        reportTokenHash: hashToken(TOKENS.report),
        invitations: { create: invitation },
      },
    });
    const address = "https://www.example.org/";
    const report = { pages: 1, waiting: 0, forbidden: 0, passedOver: 0, needsRendering: false };
    const findings = JSON.stringify({
      plan: PLAN,
      report: { ...report, origins: {}, orphans: ["/news/"], brokenMenuLinks: [] },
      carried: [{ path: "/study/old/", vanished: true }],
    });
    await tx.crawl.create({ data: { projectId, address, render: true, findings } });
    const sections = [{ heading: "The plan has no limits to check.", lines: [] }];
    const verdict = { scenario: "Baseline", pages: 1, needsRendering: false, sections };
    await tx.siteCheck.create({ data: { projectId, address, verdict: JSON.stringify(verdict) } });
    await tx.secret.create({ data: { name: "sample", value: "kept" } });
  });
  return access;
}

export const documentIn = (bytes) => JSON.parse(gunzipSync(bytes).toString());
export const documentOf = async (access) => documentIn((await exportProjectFile(access)).bytes);

/** All that a backup must keep, read without the backup's own code, in a fixed order. */
export async function everyRow() {
  const tables = {};
  for (const name of Object.keys(TABLES)) {
    const rows = await db()[name[0].toLowerCase() + name.slice(1)].findMany();
    tables[name] = rows.map((row) => JSON.stringify(row)).sort();
  }
  return tables;
}
