import { spawnSync } from "node:child_process";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { MAX_FILE_BYTES } from "@/lib/plan/bounds";
import {
  addScenario,
  ADMIN,
  importProject,
  inventory,
  readPages,
  setUpAdmin,
} from "@/tests/support/planning";
import { COMMAND, startServer, type Server } from "@/tests/support/server";
import { createStorage, type Storage } from "@/tests/support/storage";
import { Visitor } from "@/tests/support/visitor";

let storage: Storage, server: Server, admin: Visitor, projectId: string;

beforeAll(async () => {
  storage = await createStorage();
  server = await startServer({ storage, env: { CLICKPLAN_LOG_LEVEL: "debug" } });
  admin = await setUpAdmin(server.url);
  projectId = await importProject(admin, "Site", inventory(100));
});

afterAll(async () => {
  await server.remove();
  await storage.remove();
});

const clickplan = (env, ...args) =>
  spawnSync(process.execPath, [COMMAND, ...args], {
    env: { ...process.env, ...env },
    encoding: "utf8",
  });

test("a backup of a running server restores into a server where the same people sign in", async () => {
  const file = path.join(storage.folder, "nightly.backup");
  expect(clickplan(storage.env, "backup", file)).toMatchObject({
    status: 0,
    stdout: `Saved 2 projects and 1 account in ${file}\n`,
  });

  const elsewhere = await createStorage();
  onTestFinished(elsewhere.remove);
  expect(clickplan(elsewhere.env, "backup", file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("There is no Clickplan database"),
  });
  expect(clickplan(elsewhere.env, "restore", `${file}.missing`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("there is no such file"),
  });
  expect(clickplan(elsewhere.env, "restore", file).stdout).toBe(
    "Restored 2 projects and 1 account\n",
  );

  const restored = await startServer({ storage: elsewhere });
  onTestFinished(restored.remove);
  const planner = new Visitor(restored.url);
  await planner.call("signInAction", ADMIN);
  expect((await readPages(planner, projectId)).rows).toEqual(
    (await readPages(admin, projectId)).rows,
  );
});

test("wrong settings stop the server at once, and each is named", () => {
  const env = { ...storage.env, CLICKPLAN_WORKERS: "many", CLICKPLAN_PUBLIC_URL: "example.org" };
  const { status, stderr } = clickplan(env, "serve", "--port", "0");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^CLICKPLAN_PUBLIC_URL: .*\nCLICKPLAN_WORKERS: .*\n$/);
});

test("the fullest log holds no link's token, cookie or password", async () => {
  const { owners } = await readPages(admin, projectId);
  const [{ link }] = await admin.call("createOwnerLinksAction", projectId, [owners[0].id]);
  const token = link.split("/").at(-1);
  for (const address of [
    link,
    `/invite/${token}`,
    `/report/${token}`,
    `/sign-in?invitation=${token}`,
  ]) {
    await (await admin.get(address)).text();
  }

  await expect.poll(() => server.output).toContain('"path":"/report/[token]"');
  for (const secret of [token, admin.cookie.split("=")[1], ADMIN.password]) {
    expect(server.output).not.toContain(secret);
  }
});

test("a file of the largest size reaches the importer whole", async () => {
  const padding = " ".repeat(MAX_FILE_BYTES - 200);
  const sitemap = `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${padding}<url><loc>https://www.example.org/last</loc></url></urlset>`;
  const id = await importProject(admin, "Large", sitemap.padEnd(MAX_FILE_BYTES));
  expect((await readPages(admin, id)).rows).toMatchObject([{ path: "/last" }]);
});

test("asked to stop, the server leaves no solve running and exits cleanly", async () => {
  const id = await importProject(admin, "Last", inventory(20_000));
  const earlier = server.output.length;
  const started = await admin.call("solveAction", id, await addScenario(admin, id, "Cut off"));
  expect(await server.stop()).toBe(0);
  expect(server.output.slice(earlier)).not.toContain('"level":"error"');

  await server.start();
  const job = started.id ? await admin.call("readJobAction", id, started.id) : started;
  expect(job.status).toMatch(/done|failed/);
});
