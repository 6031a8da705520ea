import { randomUUID } from "node:crypto";
import { beforeAll } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import type { Planner } from "@/lib/server/access/planner";
import { newToken } from "@/lib/server/access/tokens";
import { createAccount } from "@/lib/server/auth/accounts";
import { closeDatabase, db } from "@/lib/server/db/client";
import { createInvitation, findInvitation } from "@/lib/server/members/invitations";
import { createLinks } from "@/lib/server/owners/writes";
import { createProject } from "@/lib/server/projects/writes";
import { publishScenario } from "@/lib/server/publishing/writes";
import { shareReport } from "@/lib/server/reports/writes";
import { startSolve } from "@/lib/server/results/solving";
import { createStudy } from "@/lib/server/studies/writes";
import { closePools } from "@/lib/server/workers/pool";
import { newDesign } from "@/lib/study/design";
import { openStorage, PROVIDER } from "@/tests/support/database";
import { ended } from "@/tests/support/projects";
import { startServer } from "@/tests/support/server";
import { createStorage } from "@/tests/support/storage";
import { Visitor } from "@/tests/support/visitor";

type Member = Visitor & { planner: Planner };

export const STUDY = newDesign([{ text: "Find it", pages: ["/"] }]);

/** Who knocks. The stranger is an editor, but of other projects. */
export const people = {} as Record<"admin" | "editor" | "viewer" | "stranger", Member> & {
  nobody: Visitor;
};

/** Starts the real server, on a database that the tests also write to, and signs the people in. */
export function useWorld() {
  beforeAll(async () => {
    const storage = await createStorage(PROVIDER);
    const server = await startServer({ storage });
    await openStorage(storage);
    people.nobody = new Visitor(server.url);
    for (const who of ["admin", "editor", "viewer", "stranger"]) {
      const account = { name: "Web team", email: `${who}@example.org`, password: randomUUID() };
      const planner = await createAccount({ ...account, isAdmin: who === "admin" }, async () => {});
      people[who] = Object.assign(new Visitor(server.url), { planner });
      await people[who].call("signInAction", account);
    }
    return async () => {
      await closePools();
      await closeDatabase();
      await server.remove();
      await storage.remove();
    };
  });
}

/**
 * A project with one of everything that has an id or a link. Every name in it holds `secret`, and
 * those of its second owner, the rival, hold `rivalSecret` too.
 */
export async function newProject(editor = people.editor.planner, viewer = people.viewer.planner) {
  const secret = `secret${randomUUID().slice(0, 8)}`;
  const rivalSecret = `${secret}rival`;
  const pages = [secret, rivalSecret].map((name) => {
    return { path: `/${name}`, title: name, owner: name, limit: 1, reason: name };
  });
  const access = await createProject(
    editor,
    secret,
    parsePlan({ site: "https://example.org", pages }),
  );
  const { projectId } = access;
  await db().member.create({ data: { projectId, userId: viewer.id, role: "viewer" } });

  const data = { name: secret, chosen: true };
  const [scenario] = await db().scenario.updateManyAndReturn({ where: { projectId }, data });
  await db().scenario.create({ data: { projectId, name: "Spare", settings: scenario.settings } });
  const value = JSON.stringify({ kind: "move", path: `/${secret}` });
  const decision = await db().decision.create({
    data: { scenarioId: scenario.id, position: 0, value },
  });
  await ended(access, startSolve(access, scenario.id));

  const { solvedAt } = await db().storedResult.findUniqueOrThrow({
    where: { scenarioId: scenario.id },
  });
  const agreedId = await publishScenario(access, { id: scenario.id, solvedAt: solvedAt.getTime() });
  const newThread = async (text: string) =>
    (await db().comment.create({ data: { projectId, path: `/${text}`, text, authorName: text } }))
      .id;

  const [owner, rival] = await db().owner.findMany({
    where: { projectId },
    orderBy: { name: "asc" },
  });
  const [revoked] = await createLinks(access, [owner.id]);
  const [link, rivalLink] = await createLinks(access, [owner.id, rival.id]);
  const invitation = await createInvitation(access, "viewer");
  const revokedReport = await shareReport(access);

  const newJob = async (subject: string, status: "done" | "running", output?: string) =>
    (await db().job.create({ data: { projectId, subject, status, output } })).id;
  const suggestion = await db().suggestion.create({
    data: { projectId, position: 0, sentence: secret, count: 0, place: "list", edits: "[]" },
  });
  const studyId = await createStudy(access, { name: secret, sources: [agreedId] });
  const study = newToken().token;
  await db().study.update({
    where: { id: studyId },
    data: { token: study, design: JSON.stringify(STUDY) },
  });
  const attempt = { task: 1, skipped: false, direct: true, seconds: 9 };
  for (const number of [0, 1]) {
    const attempts = { create: { ...attempt, path: `[${number}]`, success: number === 0 } };
    await db().participant.create({ data: { studyId, number, variant: 0, attempts } });
  }
  const planners = {
    studyId,
    agreedId,
    solvedAt: solvedAt.getTime(),
    decisionId: decision.id,
    suggestionId: suggestion.id,
    projectId,
    scenarioId: scenario.id,
    ownerId: owner.id,
    userId: viewer.id,
    invitationId: (await findInvitation(invitation))?.id,
    runningJobId: await newJob("planner/running", "running"),
  };
  return {
    projectId,
    secret,
    rivalSecret,
    ids: {
      ...planners,
      path: `/${secret}`,
      pageId: 1,
      threadId: await newThread(secret),
      jobId: await newJob("planner/done", "done", `"${rivalSecret}"`),
    },
    rivalIds: {
      ...planners,
      path: `/${rivalSecret}`,
      pageId: 2,
      threadId: await newThread(rivalSecret),
      jobId: await newJob(`owner/${rival.id}/done`, "done", `"${rivalSecret}"`),
    },
    tokens: {
      owner: link.token,
      rival: rivalLink.token,
      revoked: revoked.token,
      invitation,
      study,
      revokedReport,
      report: await shareReport(access),
    },
  };
}

export const strangersProject = () => newProject(people.stranger.planner, people.admin.planner);

export async function deletedProject() {
  const project = await newProject();
  await db().project.update({ where: { id: project.projectId }, data: { deletedAt: new Date() } });
  return project;
}

export type Ids = Awaited<ReturnType<typeof newProject>>["ids"];

/** All that is stored of a project, but for its jobs and what mere reading keeps up to date. */
export function contentsOf({ projectId }) {
  return db().project.findUniqueOrThrow({
    where: { id: projectId },
    omit: { updatedAt: true },
    include: {
      members: true,
      invitations: true,
      suggestions: true,
      owners: true,
      comments: true,
      studies: { include: { participants: true } },
      pages: { omit: { effectiveOwnerId: true } },
      jobs: { where: { cancelRequested: true } },
      scenarios: {
        include: {
          weights: true,
          overrides: true,
          decisions: true,
          answers: true,
          result: { omit: { checkedRevision: true } },
        },
      },
    },
  });
}
