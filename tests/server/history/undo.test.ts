import { afterAll, expect, test } from "vitest";
import { findOwnerAccess } from "@/lib/server/access/scopes";
import { exportProjectFile } from "@/lib/server/backup/export-project";
import { importProjectFile } from "@/lib/server/backup/import-project";
import { db } from "@/lib/server/db/client";
import { listLaterWork, readHistory } from "@/lib/server/history/reads";
import { restorePages } from "@/lib/server/history/restore";
import { listUndoConflicts, undoChange } from "@/lib/server/history/undo";
import { createInvitation, join } from "@/lib/server/members/invitations";
import { changeRole } from "@/lib/server/members/members";
import { saveNeed } from "@/lib/server/owners/needs";
import { readPlaces } from "@/lib/server/owners/places";
import { readRound } from "@/lib/server/owners/reads";
import { FIRST_PAGES } from "@/lib/server/owners/schema";
import { createLinks, removeOwner, renameOwner, setBudget } from "@/lib/server/owners/writes";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan, readStoredPages } from "@/lib/server/pages/reads";
import { listOwnerNames } from "@/lib/server/projects/reads";
import { findQuestion, listAnswers } from "@/lib/server/publishing/reads";
import { answerPlan, publishScenario } from "@/lib/server/publishing/writes";
import { startSolve } from "@/lib/server/results/solving";
import { findChosenScenario, findScenario, listScenarioNames } from "@/lib/server/scenarios/reads";
import { changeScenario, deleteScenario } from "@/lib/server/scenarios/writes";
import { closePools } from "@/lib/server/workers/pool";
import { useDatabase } from "@/tests/support/database";
import { ended, newPlanner, newProject } from "@/tests/support/projects";

useDatabase();
afterAll(closePools);

const set = (path, to, from = {}) => ({ kind: "set" as const, path, from, to });
const pageAt = async (access, path) =>
  (await readPlan(access)).plan.pages.find((page) => page.path === path);
const latest = async (access) => ({ revision: (await readHistory(access)).changes[0].revision });

async function college() {
  const access = await newProject({
    settings: { layout: "improve" },
    pages: [
      { path: "/" },
      { path: "/study/", owner: "Admissions", limit: 1 },
      { path: "/study/fees/", limit: 2 },
      { path: "/study/grants/", limit: 2, planned: true },
      { path: "/library/", owner: "Library" },
    ],
  });
  const [admissions] = await listOwnerNames(access);
  const [{ token }] = await createLinks(access, [admissions.id]);
  const [{ id: scenarioId }] = await listScenarioNames(access);
  async function publish() {
    await ended(access, startSolve(access, scenarioId));
    const { result } = await findScenario(access, scenarioId);
    return publishScenario(access, { id: scenarioId, solvedAt: result.solvedAt.getTime() });
  }
  return {
    access,
    scenarioId,
    publish,
    ownerId: admissions.id,
    owner: await findOwnerAccess(token),
  };
}

async function deletePage(access, path) {
  const page = (await readStoredPages(db(), access.projectId)).find((one) => one.path === path);
  expect(await editPages(access, [{ kind: "remove", page }])).toMatchObject({ removed: [path] });
}

test("undoing a deletion keeps what others have entered since, and going back says whose that is", async () => {
  const { access, owner } = await college();
  await deletePage(access, "/library/");
  const deletion = await latest(access);
  await saveNeed(owner, { id: 3, from: { limit: 2 }, to: { limit: 1 } });

  expect(await listLaterWork(access, deletion)).toEqual(["1 later change by Admissions"]);
  expect(await undoChange(access, deletion)).toEqual([]);
  expect(await pageAt(access, "/library/")).toMatchObject({ owner: "Library" });
  expect(await pageAt(access, "/study/fees/")).toMatchObject({ limit: 1 });
});

test("a value that has been changed again stays, and is listed", async () => {
  const { access } = await college();
  await editPages(access, [set("/library/", { limit: 1, title: "Books" })]);
  const edit = await latest(access);
  await editPages(access, [set("/library/", { limit: 3 }, { limit: 1 })]);

  const conflicts = ["Books has had its limit changed since, and that stays."];
  expect(await listUndoConflicts(access, edit)).toEqual(conflicts);
  expect(await undoChange(access, edit)).toEqual(conflicts);
  expect(await pageAt(access, "/library/")).toEqual({
    path: "/library/",
    owner: "Library",
    limit: 3,
  });
});

test("a change to a scenario is undone but for what was set again", async () => {
  const { access, scenarioId } = await college();
  await changeScenario(access, scenarioId, { homeWidth: 5, menuWidth: 5 });
  const change = await latest(access);
  await changeScenario(access, scenarioId, { homeWidth: 6 });

  expect(await undoChange(access, change)).toEqual([
    expect.stringMatching(/^Web team has changed the same.* 5 .* 6 /),
  ]);
  expect((await findScenario(access, scenarioId)).settings).toMatchObject({
    homeWidth: 6,
    menuWidth: 8,
  });
});

test("a restored page has its owner under the name that the owner has now", async () => {
  const { access, ownerId } = await college();
  await editPages(access, [set("/study/", { owner: "Library" }, { owner: "Admissions" })]);
  const edit = await latest(access);
  await renameOwner(access, { id: ownerId, name: "Recruitment" });

  await restorePages(access, { ...edit, seen: (await readHistory(access)).seen });
  expect(await pageAt(access, "/study/")).toMatchObject({ owner: "Recruitment" });
  expect((await readRound(access)).owners).toMatchObject([
    { name: "Library" },
    { id: ownerId, hasLink: true },
  ]);
});

test("a removed owner comes back with its budget and its answer, but not its link", async () => {
  const { access, ownerId, owner, publish } = await college();
  await setBudget(access, { ownerId, budget: 40 });
  const scenarioId = await publish();
  await answerPlan(owner, { scenarioId, agrees: false, reason: "Too deep" });
  await removeOwner(access, ownerId);
  expect(await listOwnerNames(access)).toMatchObject([{ name: "Library" }]);

  const copy = await importProjectFile(access.planner, (await exportProjectFile(access)).bytes);
  for (const project of [access, copy]) {
    await undoChange(project, await latest(project));
    expect((await readRound(project)).owners[0]).toMatchObject({
      name: "Admissions",
      budget: 40,
      pages: 3,
      hasLink: false,
    });
    const [answered] = await listAnswers(project, (await findChosenScenario(project)).id);
    expect(answered.answer.reason).toBe("Too deep");
  }
});

test("budgets, members and answers are in the history, and an objection outlasts an Agree and its plan", async () => {
  const { access, ownerId, owner, publish } = await college();
  const colleague = await newPlanner();
  await join(colleague, await createInvitation(access, "viewer"));
  await changeRole(access, { userId: colleague.id, role: "editor" });
  await setBudget(access, { ownerId, budget: 40 });
  const scenarioId = await publish();
  await answerPlan(owner, { scenarioId, agrees: false, reason: "Too deep" });
  await answerPlan(owner, { scenarioId, agrees: true, reason: "" });
  expect((await findQuestion(owner)).answer).toMatchObject({ agrees: true, reason: "Too deep" });
  await deleteScenario(access, scenarioId);

  const { changes } = await readHistory(access);
  expect(changes.flatMap(({ lines, scenario }) => scenario?.lines ?? lines).toReversed()).toEqual([
    "As viewer",
    "Web team: viewer → editor",
    "Budget of Admissions: none → 40",
    "Frozen as “Agreed plan”",
    "Agreed plan: Objects: Too deep",
    "Agreed plan: Agrees",
    "Admissions: Agrees, having written: Too deep",
  ]);
});

test("a published plan shows an owner the same after its pages and its name have changed", async () => {
  const { access, ownerId, owner, publish } = await college();
  await publish();
  const shown = async () =>
    (await readPlaces(owner, FIRST_PAGES)).items.map(({ currentPath, ...place }) => place);
  const before = await shown();
  expect(before).toHaveLength(3);

  const grants = (await readStoredPages(db(), access.projectId))[3];
  await editPages(access, [
    { kind: "remove", page: grants },
    { kind: "add", page: { ...grants, path: "/study/money/", planned: undefined } },
  ]);
  await deletePage(access, "/study/fees/");
  await renameOwner(access, { id: ownerId, name: "Recruitment" });
  expect(await shown()).toEqual(before);
  expect(
    (await readPlaces(owner, FIRST_PAGES)).items.map(({ currentPath }) => currentPath),
  ).toEqual(["/study/", undefined, "/study/money/"]);
});

test("a published plan counts the pages that were an owner's when it was made", async () => {
  const { access, owner, publish } = await college();
  await publish();
  await editPages(access, [set("/study/fees/", { owner: "Finance" })]);
  const { id } = (await listOwnerNames(access)).find(({ name }) => name === "Finance");
  const [{ token }] = await createLinks(access, [id]);
  expect(await readPlaces(await findOwnerAccess(token), FIRST_PAGES)).toMatchObject({ pages: 0 });
  expect(await readPlaces(owner, FIRST_PAGES)).toMatchObject({ pages: 3 });
});

test("an owner that is renamed while a restore is worked out stays one owner", async () => {
  const { access, ownerId } = await college();
  await editPages(access, [set("/study/", {}, { owner: "Admissions" })]);
  const { revision } = await latest(access);
  await Promise.all([
    restorePages(access, { revision, seen: revision }),
    renameOwner(access, { id: ownerId, name: "Recruitment" }),
  ]);
  expect(await pageAt(access, "/study/")).toMatchObject({ owner: "Recruitment" });
  expect(await listOwnerNames(access)).toHaveLength(2);
});

test("the history names a heading by its label, and tells the place None from no place", async () => {
  const heading = { path: "/_menus/for-you", linkless: true, title: "For students" };
  const access = await newProject({
    pages: [heading, { path: "/a" }, { path: "/_menus/for-you/b" }],
  });
  await editPages(access, [
    set("/_menus/for-you", { place: "none" }),
    set("/a", { parent: "/_menus/for-you" }),
  ]);
  expect((await readHistory(access)).changes[0].pages).toMatchObject([
    { name: "For students", differences: ["Place: menu → none"] },
    { path: "/a", name: undefined, differences: ["Parent: none → For you"] },
  ]);
});
