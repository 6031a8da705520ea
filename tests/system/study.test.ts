import { expect, onTestFinished, test } from "vitest";
import { PROVIDER } from "@/tests/support/database";
import { importProject, setUpAdmin } from "@/tests/support/planning";
import { startServer } from "@/tests/support/server";
import { createStorage } from "@/tests/support/storage";
import { CAMPUS, newSecret, openStudy } from "@/tests/support/study";

test("a study's link refuses what it should, stays out of the log, and loses no answer to a kill", async () => {
  const storage = await createStorage(PROVIDER);
  const server = await startServer({ storage, env: { CLICKPLAN_LOG_LEVEL: "debug" } });
  onTestFinished(async () => {
    await server.remove();
    await storage.remove();
  });
  const admin = await setUpAdmin(server.url);
  const projectId = await importProject(admin, "Campus", JSON.stringify(CAMPUS));
  const { id, screen, link, post } = await openStudy(admin, projectId);
  const answer = { task: 1, path: [0, 1], skipped: false, seconds: 5 };

  const page = await (await fetch(link)).text();
  for (const hidden of ["Campus", "parking", projectId]) expect(page).not.toContain(hidden);
  const secret = newSecret();
  const statusOf = async (change) =>
    (await post("answer", { ...answer, secret, ...change })).status;
  expect(await statusOf({})).toBe(400);
  await post("join", { secret });
  expect(await statusOf({ path: Array(5_000).fill(0) })).toBe(413);
  expect(await statusOf({ seconds: -1 })).toBe(400);
  expect([await statusOf({}), await statusOf({}), await statusOf({ path: [0, 2] })]).toEqual([
    200, 200, 409,
  ]);

  let taken = 1;
  const takePart = async () => {
    for (;;) {
      const secret = newSecret();
      await post("join", { secret });
      if ((await post("answer", { ...answer, secret })).ok && ++taken === 40)
        void server.stop("SIGKILL");
    }
  };
  await Promise.allSettled(Array.from({ length: 8 }, takePart));
  await server.restart("SIGKILL");
  const rows = (await (await admin.get(`${screen}/attempts`)).text()).trim().split("\n");
  expect(taken).toBeGreaterThanOrEqual(40);
  expect(rows.length - 1).toBeGreaterThanOrEqual(taken);

  await admin.call("changeLinkAction", projectId, { id, change: "close" });
  expect(await statusOf({ task: 2 })).toBe(410);
  expect(server.output).toContain("/study/[token]/answer");
  expect(server.output).not.toContain(link.split("/").at(-1));
});
