import { expect, it } from "vitest";
import { solve } from "@/lib/solver/solve";
import university from "@/examples/university.json";
import { parsePlan } from "@/lib/plan/parse";
import { findViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";
import { readPlan } from "@/lib/server/pages/reads";
import { createExample } from "@/lib/server/projects/example";
import { listOwnerNames, listProjects } from "@/lib/server/projects/reads";
import { deleteProject, purgeProject, restoreProject } from "@/lib/server/projects/writes";
import { findRunningSolve } from "@/lib/server/results/solving";
import { listScenarioNames, listScenarios } from "@/lib/server/scenarios/reads";
import { useDatabase } from "@/tests/support/database";
import { newPlanner, newProject } from "@/tests/support/projects";

useDatabase();

it("gives back the pages that it was made from", async () => {
  const access = await newProject(university);
  expect((await readPlan(access)).plan.pages).toEqual(parsePlan(university).pages);
});

it("lists a project for its members and the admin only", async () => {
  const { projectId, planner } = await newProject({ pages: [] });
  const sees = async (who) => (await listProjects(who)).some(({ id }) => id === projectId);
  expect(await sees(planner)).toBe(true);
  expect(await sees(await newPlanner({ isAdmin: true }))).toBe(true);
  expect(await sees(await newPlanner())).toBe(false);
});

it("counts no heading and no link as a page", async () => {
  const { planner } = await newProject({
    pages: [{ path: "/" }, { path: "/a/", linkless: true }, { path: "/a/b", link: "/" }],
  });
  expect(await listProjects(planner)).toMatchObject([{ counts: { pages: 1 } }]);
});

it("closes a deleted project, and restores it whole for an editor only", async () => {
  const access = await newProject({ pages: [{ path: "/a", limit: 1 }] });
  const { projectId, planner } = access;
  await deleteProject(access);
  expect(await findViewerAccess(planner, projectId)).toBeUndefined();

  await expect(restoreProject(await newPlanner(), projectId)).rejects.toThrow("not an editor");
  await restoreProject(planner, projectId);
  const restored = await findViewerAccess(planner, projectId);
  expect((await readPlan(restored)).plan.pages).toEqual([{ path: "/a", limit: 1 }]);
});

it("removes for good only a project that was deleted first", async () => {
  const access = await newProject({ pages: [{ path: "/a", owner: "Library" }] });
  const { projectId, planner } = access;
  await expect(purgeProject(planner, projectId)).rejects.toThrow("deleted project");
  await deleteProject(access);
  await expect(purgeProject(await newPlanner(), projectId)).rejects.toThrow("not an editor");
  await purgeProject(planner, projectId);
  expect(await db().page.count({ where: { projectId } })).toBe(0);
});

it("makes an example with eight owners, and four solved scenarios", async () => {
  const access = await createExample(await newPlanner());
  for (const { id } of await listScenarioNames(access)) {
    await expect.poll(() => findRunningSolve(access, id), { timeout: 100_000 }).toBeUndefined();
  }
  const summaries = (await listScenarios(access)).map(({ result }) => result.summary);
  expect(await listOwnerNames(access)).toHaveLength(8);
  expect(summaries).toMatchObject(Array(4).fill({ optimal: true }));
  expect(summaries[0].penalty).toBe(solve(university).penalty);
  expect(summaries[2].penalty).toBeLessThan(summaries[0].penalty);
  expect(summaries[3].changes).toBe(5);
});
