import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PROVIDER } from "@/tests/support/database";
import {
  addScenario,
  ADMIN,
  editPage,
  follow,
  importProject,
  inventory,
  readPages,
  setUpAdmin,
} from "@/tests/support/planning";
import { startServer, type Server } from "@/tests/support/server";
import { createStorage, queryPostgres } from "@/tests/support/storage";
import { Visitor } from "@/tests/support/visitor";

describe.runIf(PROVIDER === "postgresql")(
  "two instances, started at once on one empty database",
  () => {
    let storage, projectId;
    let servers: Server[] = [];
    let first: Visitor, second: Visitor;

    beforeAll(async () => {
      storage = await createStorage(PROVIDER);
      servers = await Promise.all([startServer({ storage }), startServer({ storage })]);
      first = await setUpAdmin(servers[0].url);
      second = new Visitor(servers[1].url, first.cookie);
      projectId = await importProject(first, "Site", inventory(3_000));
    });

    afterAll(async () => {
      for (const server of servers) await server.remove();
      await storage.remove();
    });

    test("a planner who signed in on one works on the other", async () => {
      expect((await readPages(second, projectId)).count).toBe(3_000);
    });

    test("edits through both at once are all kept", async () => {
      const paths = (await readPages(first, projectId)).rows.slice(0, 40).map(({ path }) => path);
      await Promise.all(
        paths.map((path, index) =>
          editPage([first, second][index % 2], projectId, { path, to: { reason: path } }),
        ),
      );
      const { rows } = await readPages(second, projectId);
      expect(rows.slice(0, 40).map(({ reason }) => reason)).toEqual(paths);
    });

    test("of two edits to one field, one is saved and the other is told", async () => {
      const path = "/department-0/topic-4/topic-50/";
      const outcomes = await Promise.allSettled(
        [first, second].map((planner) =>
          editPage(planner, projectId, { path, to: { reason: planner.url } }),
        ),
      );
      expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    });

    test("a solve begun on one is followed and exported on the other", async () => {
      const scenarioId = await addScenario(second, projectId, "Shared");
      const started = await first.call("solveAction", projectId, scenarioId);
      expect(await follow(second, projectId, started)).toMatchObject({ status: "done" });
      const sitemap = await second.get(`/projects/${projectId}/export/${scenarioId}/sitemap`);
      expect((await sitemap.text()).match(/<loc>/g)).toHaveLength(3_000);
    });

    test("wrong passwords are counted together", async () => {
      const guess = (turn) =>
        new Visitor(servers[turn % 2].url).call("signInAction", {
          email: "nobody@example.org",
          password: ADMIN.password,
        });
      for (let turn = 0; turn < 5; turn++)
        await expect(guess(turn)).rejects.not.toThrow("Too many");
      await expect(guess(5)).rejects.toThrow("Too many attempts");
    });

    test("both carry on after the database drops their connections", async () => {
      await queryPostgres(
        storage.env.DATABASE_URL,
        `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
        WHERE datname = current_database() AND pid <> pg_backend_pid()`,
      );
      for (const planner of [first, second]) {
        await expect
          .poll(async () => (await planner.get("/health")).status, { timeout: 30_000 })
          .toBe(200);
      }
    });

    test("one carries on when the other is killed", async () => {
      await servers[0].stop("SIGKILL");
      await editPage(second, projectId, {
        path: "/",
        from: { title: "Home" },
        to: { title: "Alone" },
      });
      expect((await readPages(second, projectId)).rows[0].title).toBe("Alone");
    });
  },
);
