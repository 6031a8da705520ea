import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { beforeEach, expect, test } from "vitest";
import { parsePlan } from "@/lib/plan/parse";
import { findViewerAccess } from "@/lib/server/access/scopes";
import { backUp, restore } from "@/lib/server/backup/instance";
import { upgradeDatabase } from "@/lib/server/boot/upgrade";
import { config } from "@/lib/server/config";
import { db, transaction } from "@/lib/server/db/client";
import { CHUNK_ROWS } from "@/lib/server/db/dialect";
import { DISCARDED } from "@/lib/server/db/hidden-projects";
import { buildProject } from "@/lib/server/projects/building";
import { ABANDONED_AFTER_MS, clearLeftovers } from "@/lib/server/projects/discarding";
import { listProjects } from "@/lib/server/projects/reads";
import {
  createProject,
  deleteProject,
  purgeProject,
  restoreProject,
} from "@/lib/server/projects/writes";
import { useDatabase } from "@/tests/support/database";
import { newPlanner, newProject } from "@/tests/support/projects";

useDatabase();

const PAGES = 3 * CHUNK_ROWS;
const LARGE = parsePlan({ pages: Array.from({ length: PAGES }, (_, at) => ({ path: `/${at}/` })) });

let admin;
beforeEach(async () => {
  await db().project.deleteMany();
  admin = await newPlanner({ isAdmin: true });
});

const rowCounts = async () => [await db().project.count(), await db().page.count()];
const letTimePass = () =>
  db().project.updateMany({ data: { updatedAt: new Date(Date.now() - ABANDONED_AFTER_MS - 1) } });

/** Saves again and again while the work lasts. Returns how many pages each save met in the database. */
async function savesDuring(work) {
  let isOver = false;
  const met: number[] = [];
  async function keepSaving() {
    for (; !isOver; await setImmediate()) {
      await transaction(async (tx) => {
        await tx.user.update({ where: { id: admin.id }, data: { name: "Saved" } });
        met.push(await tx.page.count());
      });
      for (const { counts } of await listProjects(admin)) expect(counts.pages).toBe(PAGES);
    }
  }
  await Promise.all([keepSaving(), work.finally(() => (isOver = true))]);
  return met;
}

/** Stores a page whose parent is still to come, and stands still as a killed server would. */
async function startBuilding() {
  let goOn, building;
  const id = await new Promise<string>((started) => {
    building = buildProject(admin, { name: "Half" }, async (tx, { id: projectId }) => {
      await tx.page.create({ data: { projectId, id: 1, path: "/a/", parent: "/to-come/" } });
      started(projectId);
      await new Promise((resolve) => (goOn = resolve));
    });
  });
  return { id, finish: () => (goOn(), building) };
}

test("others save between the pieces of a new project, and see it only whole", async () => {
  const met = await savesDuring(createProject(admin, "Large", LARGE));
  expect(met.filter((pages) => pages > 0 && pages < PAGES)).not.toEqual([]);
  expect(await listProjects(admin)).toMatchObject([{ deletedAt: null, counts: { pages: PAGES } }]);
});

test("others save between the pieces of a removal, and see no part of the project", async () => {
  const access = await createProject(admin, "Large", LARGE);
  await deleteProject(access);
  const met = await savesDuring(purgeProject(admin, access.projectId));
  expect(met.filter((pages) => pages > 0 && pages < PAGES)).not.toEqual([]);
  expect(await rowCounts()).toEqual([0, 0]);
});

test("not even the admin can open, restore or remove a project that is being built", async () => {
  const { id, finish } = await startBuilding();
  expect(await listProjects(admin)).toEqual([]);
  expect(await findViewerAccess(admin, id)).toBeUndefined();
  await expect(restoreProject(admin, id)).rejects.toThrow("not an editor");
  await expect(purgeProject(admin, id)).rejects.toThrow("not an editor");
  await finish();
  expect(await findViewerAccess(admin, id)).toBeDefined();
});

test("a project that fails halfway leaves nothing behind", async () => {
  const building = buildProject(admin, { name: "Half" }, async (tx, { id: projectId }) => {
    await tx.page.create({ data: { projectId, id: 1, path: "/" } });
    throw new Error("Stop");
  });
  await expect(building).rejects.toThrow("Stop");
  expect(await rowCounts()).toEqual([0, 0]);
});

test("an instance that starts leaves alone what another is building", async () => {
  const { finish } = await startBuilding();
  await upgradeDatabase();
  await clearLeftovers();
  await finish();
  expect(await listProjects(admin)).toMatchObject([{ counts: { pages: 1 } }]);
});

test("what was abandoned is cleared away, and a deleted project is not", async () => {
  const site = { pages: [{ path: "/" }] };
  await newProject(site);
  await deleteProject(await newProject(site));
  const { projectId: id } = await newProject(site);
  await db().project.update({ where: { id }, data: { deletedAt: DISCARDED } });
  await startBuilding();

  await letTimePass();
  await clearLeftovers();
  expect(await rowCounts()).toEqual([2, 2]);
  expect(await listProjects(admin)).toHaveLength(2);
});

test("a project that another instance has begun to clear away never appears", async () => {
  const { id, finish } = await startBuilding();
  await db().project.update({ where: { id }, data: { deletedAt: DISCARDED } });
  await expect(finish()).rejects.toThrow("discarded");
  expect(await listProjects(admin)).toEqual([]);
});

test("a backup that catches half a project restores without showing it", async () => {
  await startBuilding();
  const file = path.join(config().dataFolder, "backup");
  expect(await backUp(file)).toMatchObject({ projects: 0 });
  expect(await restore(file, { replace: true })).toMatchObject({ projects: 0 });
  expect(await listProjects(admin)).toEqual([]);

  await letTimePass();
  await clearLeftovers();
  expect(await rowCounts()).toEqual([0, 0]);
});
