import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { closeDatabase, db } from "@/lib/server/db/client";
import { NOT_HIDDEN } from "@/lib/server/db/hidden-projects";
import { ABANDONED_AFTER_MS } from "@/lib/server/projects/discarding";
import { openStorage, PROVIDER } from "@/tests/support/database";
import {
  addScenario,
  editPage,
  follow,
  importProject,
  inventory,
  readPages,
  setUpAdmin,
} from "@/tests/support/planning";
import { startServer } from "@/tests/support/server";
import { createStorage } from "@/tests/support/storage";

/** Each costs a start of the server. Ask for more after a change to how writes are made. */
const KILLS = Number(process.env.CLICKPLAN_TEST_KILLS ?? 5);
/** Several of the chunks in which pages are written. */
const IMPORTED_PAGES = 6_000;
const EDITED_PAGES = 3_000;

/** Repeats a step until the server's death breaks its connection. Any other failure is a fault. */
async function untilKilled(step: () => Promise<unknown>) {
  try {
    for (;;) await step();
  } catch (error) {
    if (!(error instanceof TypeError && error.cause)) throw error;
  }
}

test(
  `${KILLS} kills amid imports, edits and solves lose nothing`,
  { timeout: 900_000 },
  async () => {
    const storage = await createStorage(PROVIDER);
    const server = await startServer({ storage });
    onTestFinished(async () => {
      await server.remove();
      await closeDatabase();
      await storage.remove();
    });

    const admin = await setUpAdmin(server.url);
    const projectId = await importProject(admin, "Edited", inventory(EDITED_PAGES));
    const unedited = (await readPages(admin, projectId)).rows.map(({ path }) => path);
    const csv = inventory(IMPORTED_PAGES);
    const acknowledged = {
      imports: [] as string[],
      edits: [] as string[],
      solves: new Set<string>(),
    };

    async function upload() {
      acknowledged.imports.push(await importProject(admin, "Imported", csv));
    }
    async function edit() {
      const path = unedited.pop();
      await editPage(admin, projectId, { path, to: { reason: `Saved ${path}` } });
      acknowledged.edits.push(path);
      await setTimeout(20);
    }
    async function solve(scenarioId) {
      const job = await follow(
        admin,
        projectId,
        await admin.call("solveAction", projectId, scenarioId),
      );
      expect(job).toMatchObject({ status: "done" });
      acknowledged.solves.add(scenarioId);
    }

    // The first round lasts until an import is acknowledged. The rest are cut ever shorter, so that on
    // a machine of any speed the kills fall in every phase of it.
    let importTime = 0;
    for (let kill = 0; kill < KILLS; kill++) {
      const scenarioId = await addScenario(admin, projectId, `Round ${kill}`);
      const work = [untilKilled(edit), untilKilled(() => solve(scenarioId))];
      if (kill === 0) {
        const started = performance.now();
        await upload();
        importTime = performance.now() - started;
      } else {
        work.push(untilKilled(upload));
        await setTimeout(importTime * (1.2 - kill / KILLS));
      }
      await server.stop("SIGKILL");
      await Promise.all(work);
      await server.start();
    }

    const { rows } = await readPages(admin, projectId);
    const saved = rows
      .filter(({ path, reason }) => reason === `Saved ${path}`)
      .map(({ path }) => path);
    expect(acknowledged.edits.length).toBeGreaterThan(0);
    expect(saved).toEqual(expect.arrayContaining(acknowledged.edits));

    await openStorage(storage);
    const imported = await db().project.findMany({
      where: { name: "Imported", ...NOT_HIDDEN },
      include: {
        _count: { select: { pages: true, owners: true, scenarios: true, members: true } },
      },
    });
    expect(imported.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged.imports));
    for (const { _count } of imported) {
      expect(_count).toEqual({ pages: IMPORTED_PAGES, owners: 5, scenarios: 1, members: 1 });
    }

    const solved = await db().storedResult.findMany({ select: { scenarioId: true } });
    expect(solved.map(({ scenarioId }) => scenarioId)).toEqual(
      expect.arrayContaining([...acknowledged.solves]),
    );

    const cutOff = await db().job.findMany({
      where: { projectId, status: { in: ["queued", "running"] } },
    });
    expect(cutOff.length).toBeGreaterThan(0);
    for (const job of await Promise.all(cutOff.map((one) => follow(admin, projectId, one)))) {
      expect(job).toEqual({ status: "failed", message: expect.stringContaining("server stopped") });
    }
    await solve(await addScenario(admin, projectId, "Afterwards"));

    // The imports that were cut off are hidden, until a server finds them abandoned.
    await server.stop("SIGKILL");
    const updatedAt = new Date(Date.now() - ABANDONED_AFTER_MS);
    await db().project.updateMany({ data: { updatedAt } });
    await server.start();
    await expect
      .poll(() => db().project.count({ where: { name: "Imported" } }), { timeout: 60_000 })
      .toBe(imported.length);
    expect(server.output).not.toContain('"level":"error"');
  },
);
