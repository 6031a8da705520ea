import { describe, expect, it } from "vitest";
import { addPage } from "@/lib/editing/add-page";
import { deletePages } from "@/lib/editing/delete-pages";
import { PageEditor } from "@/lib/editing/editor";
import { movePages } from "@/lib/editing/move-pages";
import { editsAsJsonSchema } from "@/lib/editing/schema";
import { setValues, setValuesOfAll } from "@/lib/editing/set-values";
import { db, transaction } from "@/lib/server/db/client";
import { editPages } from "@/lib/server/pages/edits";
import { readPageUpdate, readPlan } from "@/lib/server/pages/reads";
import { touchProject } from "@/lib/server/pages/revision";
import { shapeOf } from "@/tests/editing/sites";
import { useDatabase } from "@/tests/support/database";
import { newProject } from "@/tests/support/projects";

useDatabase();

const PAGES = [
  { path: "/a", owner: "Library" },
  { path: "/a/x", limit: 2, visits: 9, lastmod: "2024-05-01" },
  { path: "/b" },
  { path: "/f/one" },
  { path: "/f/two" },
];

const newSite = (pages = PAGES) => newProject({ pages });

const storedPages = async (access) => (await readPlan(access)).plan.pages;
const storedAt = async (access, path) =>
  (await storedPages(access)).find((page) => page.path === path);

/** A planner's screen, on the real database. `line` says what its connection loses. */
async function openEditor(access) {
  const line = { loses: "nothing", rowsRead: 0 };
  async function read(since) {
    const update = await readPageUpdate(access, since);
    line.rowsRead += update.rows.length;
    return JSON.parse(JSON.stringify(update));
  }
  const editor = new PageEditor({
    read,
    async save(edits, since) {
      if (line.loses === "request") throw new Error("No answer.");
      const outcome = await editPages(access, editsAsJsonSchema.parse(JSON.stringify(edits)));
      if (line.loses === "reply") throw new Error("No answer.");
      return { ...outcome, update: await read(since) };
    },
  });
  await editor.sync();
  const tree = () => editor.getState().tree;
  const at = (path) => tree().byPath.get(path);
  async function act(work) {
    work();
    await editor.sync();
    return editor.getState();
  }
  const change = (edits) => act(() => editor.change("A change", edits));
  const set = (path, values) => change(setValues(at(path), values));
  return { editor, line, tree, at, act, change, set, undo: () => act(() => editor.step("undo")) };
}

async function twoEditors() {
  const access = await newSite();
  return { access, mine: await openEditor(access), theirs: await openEditor(access) };
}

describe("one planner", () => {
  it("saves and clears a field, and reads back only that page", async () => {
    const { access, mine } = await twoEditors();
    mine.line.rowsRead = 0;
    await mine.set("/a/x", { limit: undefined, penalty: 0, required: true });
    const { limit, ...rest } = PAGES[1];
    expect(await storedAt(access, "/a/x")).toEqual({ ...rest, penalty: 0, required: true });
    expect(mine.line.rowsRead).toBe(1);
  });

  it("creates an owner by naming it, and gives a folder a row for it", async () => {
    const { access, mine } = await twoEditors();
    expect((await mine.set("/f/", { owner: "Finance" })).owners).toEqual(["Finance", "Library"]);
    expect(await storedAt(access, "/f/")).toEqual({
      path: "/f/",
      linkless: true,
      owner: "Finance",
    });
    await mine.undo();
    expect(await storedPages(access)).toEqual(PAGES);
  });

  it("edits a new page before the server has heard of it", async () => {
    const { access, mine } = await twoEditors();
    const added = addPage(mine.tree(), mine.at("/b"), {
      title: "New",
      address: "",
      linkless: false,
    });
    mine.editor.change("Add", added.edits);
    await mine.set("/b/new/", { limit: 1 });
    expect(await storedAt(access, "/b/new/")).toMatchObject({ planned: true, limit: 1 });
  });

  it("brings deleted pages back whole, with their ids, and deletes them again on redo", async () => {
    const { access, mine } = await twoEditors();
    const before = await readPlan(access);
    await mine.change(deletePages(mine.tree(), [mine.at("/a")], "delete"));
    await mine.undo();
    expect(await readPlan(access)).toMatchObject({ plan: before.plan, ids: before.ids });
    await mine.act(() => mine.editor.step("redo"));
    expect(await storedPages(access)).toEqual(PAGES.slice(2));
  });

  it("edits more pages at once than a query can name", async () => {
    const access = await newSite(
      Array.from({ length: 2500 }, (_, index) => ({ path: `/${index}` })),
    );
    const mine = await openEditor(access);
    await mine.change(setValuesOfAll(mine.tree().nodes, { limit: 3 }));
    expect(await db().page.count({ where: { projectId: access.projectId, limit: 3 } })).toBe(2500);
  });

  it.each(["request", "reply"])(
    "keeps its changes when a %s is lost, and saves them once",
    async (lost) => {
      const { access, mine } = await twoEditors();
      mine.line.loses = lost;
      await mine.set("/f/", { title: "Fees" });
      expect(await mine.set("/b", { limit: 4 })).toMatchObject({
        unsaved: 2,
        holdup: { failure: "No answer." },
      });
      expect(mine.at("/b").page.limit).toBe(4);

      mine.line.loses = "nothing";
      expect(await mine.act(() => mine.editor.retry())).toMatchObject({
        unsaved: 0,
        holdup: undefined,
      });
      expect(await storedPages(access)).toHaveLength(PAGES.length + 1);
      expect(await storedAt(access, "/b")).toEqual({ path: "/b", limit: 4 });
    },
  );
});

describe("two planners", () => {
  it("merges edits of different fields of one page", async () => {
    const { access, mine, theirs } = await twoEditors();
    await theirs.set("/b", { limit: 1 });
    await mine.set("/b", { penalty: 5 });
    expect(await storedAt(access, "/b")).toEqual({ path: "/b", limit: 1, penalty: 5 });
  });

  it.each([
    ["mine", 3],
    ["theirs", 1],
  ])("holds back an edit of the same field until %s is chosen", async (winner, limit) => {
    const { access, mine, theirs } = await twoEditors();
    await theirs.set("/a/x", { limit: 1 });
    const { holdup } = await mine.set("/a/x", { limit: 3, penalty: 7 });
    expect(holdup.conflicts).toMatchObject([{ fields: ["limit"], theirs: { limit: 1 } }]);
    expect(await storedAt(access, "/a/x")).toEqual({ ...PAGES[1], limit: 1 });

    await mine.act(() => mine.editor.settle(winner));
    expect(await storedAt(access, "/a/x")).toMatchObject({ limit, penalty: 7 });
    expect(mine.at("/a/x").page.limit).toBe(limit);
    await mine.undo();
    expect(await storedAt(access, "/a/x")).toEqual({ ...PAGES[1], limit: 1 });
  });

  it("lets just one of several saves at the same moment through", async () => {
    const access = await newSite();
    const save = (limit) =>
      editPages(access, [{ kind: "set", path: "/b", from: {}, to: { limit } }]);
    const outcomes = await Promise.all([1, 2, 3, 4].map(save));
    expect(outcomes.filter(({ conflicts }) => conflicts.length === 0)).toHaveLength(1);
  });

  it("does not undo over the other's later edit", async () => {
    const { access, mine, theirs } = await twoEditors();
    await mine.set("/b", { limit: 1 });
    await theirs.editor.sync();
    await theirs.set("/b", { limit: 2 });
    expect((await mine.undo()).holdup.conflicts).toHaveLength(1);
    expect((await storedAt(access, "/b")).limit).toBe(2);
  });

  it("leaves a folder the title that the other gave it when its owner is undone", async () => {
    const { access, mine, theirs } = await twoEditors();
    await mine.set("/f/", { owner: "Library" });
    await theirs.set("/f/", { title: "Fees" });
    await mine.undo();
    expect(await storedAt(access, "/f/")).toEqual({ path: "/f/", linkless: true, title: "Fees" });
  });

  it.each([
    ["mine", "/(/b /f/(/f/one /f/two))"],
    ["theirs", "/(/a(/a/x) /b /f/(/f/one /f/two))"],
  ])("asks before deleting a page that the other has edited (%s)", async (winner, shape) => {
    const { mine, theirs } = await twoEditors();
    await theirs.set("/a/x", { reason: "Enrolment" });
    const { holdup } = await mine.change(deletePages(mine.tree(), [mine.at("/a")], "delete"));
    expect(holdup.conflicts).toMatchObject([{ fields: ["reason"] }]);
    expect(shapeOf((await mine.act(() => mine.editor.settle(winner))).tree)).toBe(shape);
  });

  it("says so when the page has been deleted", async () => {
    const { mine, theirs } = await twoEditors();
    await theirs.change(deletePages(theirs.tree(), [theirs.at("/b")], "keep"));
    expect((await mine.set("/b", { limit: 1 })).holdup.conflicts).toEqual([
      { index: 0, fields: ["limit"] },
    ]);
    expect(mine.at("/b")).toBeUndefined();
  });

  it("refuses the second of two moves that make a loop", async () => {
    const { mine, theirs } = await twoEditors();
    await theirs.change(movePages([theirs.at("/a")], theirs.at("/b")));
    const { holdup } = await mine.change(movePages([mine.at("/b")], mine.at("/a")));
    expect(holdup.failure).toContain("is filed beneath itself");
    expect(shapeOf((await mine.act(() => mine.editor.discard())).tree)).toBe(
      shapeOf(theirs.tree()),
    );
  });

  it("shows the other's additions and deletions, and a renamed owner", async () => {
    const { access, mine, theirs } = await twoEditors();
    await theirs.change(deletePages(theirs.tree(), [theirs.at("/b")], "keep"));
    await theirs.change([{ kind: "add", page: { path: "/c" } }]);
    await mine.editor.sync();
    expect(shapeOf(mine.tree())).toBe("/(/a(/a/x) /f/(/f/one /f/two) /c)");

    await transaction(async (tx) => {
      await touchProject(tx, access);
      await tx.owner.updateMany({
        where: { projectId: access.projectId },
        data: { name: "Archive" },
      });
    });
    await mine.editor.sync();
    expect(mine.at("/a/x").owner).toBe("Archive");
  });
});

it.each([
  [{ kind: "add", page: { path: "/b/index.html" } }, "are the same page"],
  [{ kind: "add", page: { path: "/b", title: "Other" } }, "already in the plan"],
  [{ kind: "list-folder", path: "/b/" }, "are the same page"],
  [{ kind: "set", path: "/b", from: {}, to: { parent: "/nowhere" } }, "not in the plan"],
])("saves nothing of a change with the edit %j", async (edit, message) => {
  const access = await newSite();
  const harmless = { kind: "set", path: "/f/one", from: {}, to: { owner: "New" } };
  await expect(editPages(access, [harmless, edit])).rejects.toThrow(message);
  expect(await storedPages(access)).toEqual(PAGES);
});

it("gives a new page no id that is in use or still to come", async () => {
  const access = await newSite();
  await editPages(
    access,
    [1, 99].map((id) => ({ kind: "add", page: { id, path: `/new-${id}` } })),
  );
  expect((await readPlan(access)).ids).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

it("saves no fate that cannot hold, and deletes no page that another is merged into", async () => {
  const access = await newSite();
  const set = (path, to) => editPages(access, [{ kind: "set", path, from: {}, to }]);
  await set("/a/x", { mergeInto: "/b" });
  await expect(set("/b", { retired: true })).rejects.toThrow(
    "/a/x is merged into /b, which is retired",
  );
  await expect(editPages(access, [{ kind: "remove", page: { path: "/b" } }])).rejects.toThrow(
    "not a page",
  );
  expect(await storedAt(access, "/b")).toEqual({ path: "/b" });
});
