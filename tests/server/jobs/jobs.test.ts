import { expect, it } from "vitest";
import { InputError } from "@/lib/plan/errors";
import { findOwnerAccess } from "@/lib/server/access/scopes";
import { newToken } from "@/lib/server/access/tokens";
import { transaction } from "@/lib/server/db/client";
import { findLiveJob, readJob, SERVER_STOPPED } from "@/lib/server/jobs/reads";
import { startJob } from "@/lib/server/jobs/writes";
import { useDatabase } from "@/tests/support/database";
import { ended, newProject } from "@/tests/support/projects";

useDatabase();

/** Work that lasts until the test lets it go on. */
function heldWork(then = async () => "held") {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { release, work: (tools) => released.then(() => then(tools)) };
}

it("does shared work once, and gives its answer to all who ask", async () => {
  const access = await newProject({ pages: [] });
  let runs = 0;
  const spec = { subject: "count", earlier: "share", work: async () => ++runs } as const;
  expect(await ended(access, startJob(access, spec))).toEqual({ status: "done", value: 1 });
  expect(await ended(access, startJob(access, spec))).toEqual({ status: "done", value: 1 });
});

it("tries shared work again after it has failed, with the message for the user", async () => {
  const access = await newProject({ pages: [] });
  const start = (work) => ended(access, startJob(access, { subject: "x", earlier: "share", work }));
  expect(await start(() => Promise.reject(new InputError("No.")))).toEqual({
    status: "failed",
    message: "No.",
  });
  expect(await start(async () => 2)).toEqual({ status: "done", value: 2 });
});

it("does not let a replaced job write, even if it ends last", async () => {
  const access = await newProject({ pages: [] });
  const written = [];
  const writing = (name) => (tools) => tools.commit(async () => written.push(name));
  const first = heldWork(writing("first"));
  let firstEnded;
  const work = (tools) => (firstEnded = first.work(tools));

  await startJob(access, { subject: "solve", earlier: "replace", work });
  const second = { subject: "solve", earlier: "replace", work: writing("second") } as const;
  await ended(access, startJob(access, second));
  first.release();
  await firstEnded;
  expect(written).toEqual(["second"]);
});

it("reports a job whose server has gone silent as failed", async () => {
  const access = await newProject({ pages: [] });
  const data = { projectId: access.projectId, subject: "planner/solve", heartbeatAt: new Date(0) };
  const { id } = await transaction((tx) => tx.job.create({ data: { ...data, status: "running" } }));
  expect(await readJob(access, id)).toMatchObject({ status: "failed", message: SERVER_STOPPED });
  expect(await findLiveJob(access, "solve")).toBeUndefined();
});

it("hides a planner's job from an owner and from another project", async () => {
  const access = await newProject({ pages: [{ path: "/a", owner: "Library" }] });
  const { token, tokenHash } = newToken();
  const where = { projectId: access.projectId };
  await transaction((tx) => tx.owner.updateMany({ where, data: { tokenHash } }));
  const { release, work } = heldWork();
  const job = await startJob(access, { subject: "secret", earlier: "share", work });
  release();

  expect(await ended(access, job)).toEqual({ status: "done", value: "held" });
  for (const stranger of [await findOwnerAccess(token), await newProject({ pages: [] })]) {
    expect(await readJob(stranger, job.id)).toMatchObject({ status: "failed" });
  }
});
