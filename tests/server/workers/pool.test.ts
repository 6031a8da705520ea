import { once } from "node:events";
import type { Piscina } from "piscina";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { config, configure } from "@/lib/server/config";
import { readJob } from "@/lib/server/jobs/reads";
import { cancelJob, startJob } from "@/lib/server/jobs/writes";
import { startSolve } from "@/lib/server/results/solving";
import { listScenarioNames } from "@/lib/server/scenarios/reads";
import { singleton } from "@/lib/server/singleton";
import { closePools } from "@/lib/server/workers/pool";
import { useDatabase } from "@/tests/support/database";
import { ended, newProject } from "@/tests/support/projects";

useDatabase();
beforeAll(() => {
  configure({ CLICKPLAN_WORKERS: "1", CLICKPLAN_QUEUE_LENGTH: "1", CLICKPLAN_LOG_LEVEL: "silent" });
});
afterAll(closePools);

test("work waits its turn before it starts, and a full queue says so", async () => {
  const access = await newProject({ pages: [] });
  const started: string[] = [];
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const start = (subject) =>
    startJob(access, {
      subject,
      earlier: "replace",
      work: async () => started.push(subject) && held,
    });

  const jobs = [await start("first"), await start("second")];
  expect(await ended(access, start("third"))).toEqual({
    status: "failed",
    message: expect.stringContaining("queue is full"),
  });
  expect(started).toEqual(["first"]);

  release(7);
  for (const job of jobs) expect(await ended(access, job)).toEqual({ status: "done", value: 7 });
  expect(await ended(access, start("fourth"))).toEqual({ status: "done", value: 7 });
});

test("a solve whose thread dies fails with a message, and the next one runs", async () => {
  const pages = Array.from({ length: 20_000 }, (_, page) => ({ path: `/${page}`, limit: 2 }));
  const access = await newProject({ pages });
  const [{ id }] = await listScenarioNames(access);
  const pools = singleton("pools", (): { search?: Piscina } => ({}));

  const solving = startSolve(access, id);
  const thread = await vi.waitUntil(() => pools.get().search?.threads[0], {
    interval: 1,
    timeout: 60_000,
  });
  await once(thread, "message");
  await thread.terminate();

  expect(await ended(access, solving)).toEqual({
    status: "failed",
    message: expect.stringContaining("Try again"),
  });
  expect(await ended(access, startSolve(access, id))).toMatchObject({ status: "done" });
});

test("a solve whose thread cannot start fails, and the next one runs", async () => {
  const access = await newProject({ pages: [{ path: "/a", limit: 1 }] });
  const [{ id }] = await listScenarioNames(access);
  await closePools();

  // As when the package is replaced under a running server.
  config().packageFolder = config().dataFolder;
  expect(await ended(access, startSolve(access, id))).toMatchObject({ status: "failed" });
  configure({});
  expect(await ended(access, startSolve(access, id))).toMatchObject({ status: "done" });
});

test("a long job reports its progress, holds up no solve, and stops when cancelled", async () => {
  const access = await newProject({ pages: [{ path: "/a", limit: 1 }] });
  const [{ id }] = await listScenarioNames(access);
  const long = await startJob(access, {
    subject: "crawl",
    lane: "long",
    earlier: "replace",
    async work({ control }) {
      control.onProgress(0.25);
      return vi.waitUntil(control.isCancelled, { timeout: 100_000 });
    },
  });

  expect(await ended(access, startSolve(access, id))).toMatchObject({ status: "done" });
  await expect
    .poll(() => readJob(access, long.id), { timeout: 100_000 })
    .toMatchObject({ status: "running", progress: 0.25 });
  await cancelJob(access, long.id);
  expect(await ended(access, long)).toEqual({ status: "done", value: true });
});
