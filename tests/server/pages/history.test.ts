import path from "node:path";
import { expect, it } from "vitest";
import { findOwnerAccess } from "@/lib/server/access/scopes";
import { backUp, restore } from "@/lib/server/backup/instance";
import { config } from "@/lib/server/config";
import { db } from "@/lib/server/db/client";
import { mergeImport, previewImport } from "@/lib/server/imports/importing";
import { saveNeed } from "@/lib/server/owners/needs";
import { createLinks, removeOwner } from "@/lib/server/owners/writes";
import { editPages } from "@/lib/server/pages/edits";
import { useDatabase } from "@/tests/support/database";
import { uploadOf } from "@/tests/support/planning";
import { newProject } from "@/tests/support/projects";

useDatabase();

async function historyOf({ projectId }) {
  const changes = await db().change.findMany({
    where: { projectId },
    include: { pages: { orderBy: { pageId: "asc" } } },
    orderBy: { revision: "asc" },
  });
  return changes.map(({ action, authorName, userId, ownerId, pages }) => [
    action,
    authorName,
    userId ?? ownerId,
    ...pages.map(({ path, before, after }) => [path, JSON.parse(before), JSON.parse(after)]),
  ]);
}

it("records who changed what, on every way of changing pages", async () => {
  const started = new Date(Date.now() - 1_000);
  const access = await newProject({
    site: "https://www.example.org",
    pages: [{ path: "/" }, { path: "/a", owner: "Library" }, { path: "/b", limit: 2 }],
  });
  const owner = await db().owner.findFirstOrThrow({ where: { projectId: access.projectId } });
  const [{ token }] = await createLinks(access, [owner.id]);

  await editPages(access, [
    { kind: "set", path: "/a", from: {}, to: { title: "Loans" } },
    { kind: "remove", page: { path: "/b", limit: 2 } },
  ]);
  await saveNeed(await findOwnerAccess(token), { id: 2, from: {}, to: { limit: 1 } });
  const upload = uploadOf("URL,Limit,Visits\n/a,,7\n/c,3,9");
  await mergeImport(access, upload, (await previewImport(upload, access)).prospect.digest);
  await removeOwner(access, owner.id);

  const planner = ["Web team", access.planner.id];
  expect(await historyOf(access)).toEqual([
    ["create", ...planner],
    [
      "edit",
      ...planner,
      ["/a", { title: null }, { title: "Loans" }],
      ["/b", { id: 3, position: 3, path: "/b", limit: 2 }, null],
    ],
    ["state-need", "Library", owner.id, ["/a", { limit: null }, { limit: 1 }]],
    [
      "import",
      ...planner,
      ["/a", { visits: null }, { visits: 7 }],
      ["/c", null, { id: 4, position: 4, path: "/c", limit: 3, visits: 9 }],
    ],
    [
      "remove-owner",
      ...planner,
      ["/a", { owner: "Library", ownerId: expect.any(String) }, { owner: null }],
    ],
  ]);
  expect(await db().change.count({ where: { madeAt: { lt: started } } })).toBe(0);
});

it("records nothing of a save that is refused or changes nothing", async () => {
  const access = await newProject({ pages: [{ path: "/a", limit: 1 }] });
  const save = (to) => editPages(access, [{ kind: "set", path: "/a", from: {}, to }]);
  await save({ limit: 1 });
  await save({ limit: 2 });
  await expect(save({ parent: "/a" })).rejects.toThrow("beneath itself");
  expect(await historyOf(access)).toHaveLength(1);
});

it("is carried whole by a backup, however many batches it takes", async () => {
  const pages = Array.from({ length: 1_500 }, (_, index) => ({ path: `/${index}` }));
  const access = await newProject({ pages });
  for (const to of [{ limit: 1 }, { title: "Edited" }, { place: "list" } as const]) {
    const edits = pages.map(({ path }) => ({ kind: "set" as const, path, from: {}, to }));
    // A large change is stored packed, and a small one as a row for each page.
    const size = "title" in to ? edits.length : 300;
    for (let at = 0; at < edits.length; at += size)
      await editPages(access, edits.slice(at, at + size));
  }
  const stored = () =>
    db().change.findMany({
      where: { projectId: access.projectId },
      include: { pages: { orderBy: { pageId: "asc" } } },
      orderBy: { revision: "asc" },
    });
  const before = await stored();
  expect(before.flatMap((change) => change.pages).length).toBeGreaterThan(3_000);
  const file = path.join(config().dataFolder, "history.backup");
  await backUp(file);
  await restore(file, { replace: true });
  expect(await stored()).toEqual(before);
});
