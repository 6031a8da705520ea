import { expect, test } from "vitest";
import { db } from "@/lib/server/db/client";
import { STAGED_ROWS } from "@/lib/server/db/staging";
import { changeProject } from "@/lib/server/pages/changing";
import { editPages } from "@/lib/server/pages/edits";
import { readStoredPages } from "@/lib/server/pages/reads";
import { readRevision } from "@/lib/server/pages/revision";
import { preparePages } from "@/lib/server/pages/writes";
import { PROVIDER, useDatabase } from "@/tests/support/database";
import { newProject } from "@/tests/support/projects";

useDatabase();

/** Enough to be staged, with a last run that is not full. */
const PAGES = STAGED_ROWS + 100;

const newSite = (count = PAGES) =>
  newProject({
    pages: Array.from({ length: count }, (_, at) => ({ path: `/${at}/`, penalty: 1 })),
  });

const countWith = ({ projectId }, penalty) => db().page.count({ where: { projectId, penalty } });

const setPenalty = (access, from, to) =>
  editPages(access, [{ kind: "set", path: "/0/", from: { penalty: from }, to: { penalty: to } }]);

/** Adds one to every page's penalty. `meanwhile` runs once they have been read, and `last` as the last write. */
function raisePenalties(access, { meanwhile = async () => {}, last = async () => {} } = {}) {
  return changeProject(access, async (tx, project) => {
    const pages = await readStoredPages(tx, project.id);
    await meanwhile();
    const edited = pages.map((before) => ({
      before,
      after: { ...before, penalty: before.penalty + 1 },
    }));
    const writes = await preparePages(tx, project, { by: access, action: "edit" }, edited);
    return { writes: [...writes, last] };
  });
}

async function expectNothingStaged() {
  if (PROVIDER === "sqlite") expect(await db().$queryRaw`PRAGMA temp.table_list`).toHaveLength(1);
}

test("others save while a change is worked out, and nobody sees a part of it", async () => {
  const [access, other] = [await newSite(), await newSite(1)];
  await raisePenalties(access, {
    meanwhile: async () => void (await setPenalty(other, 1, 7)),
    last: async () => void expect(await countWith(access, 1)).toBe(PAGES),
  });
  expect([await countWith(access, 2), await countWith(other, 7)]).toEqual([PAGES, 1]);
  await expectNothingStaged();
});

test.each([1, 3])("a change that is overtaken %i times builds on each edit", async (edits) => {
  const access = await newSite();
  let penalty = 1;
  await raisePenalties(access, {
    async meanwhile() {
      if (penalty <= edits) await setPenalty(access, penalty, ++penalty);
    },
  });
  expect([await countWith(access, 2), await countWith(access, edits + 2)]).toEqual([PAGES - 1, 1]);

  const { projectId } = access;
  const revision = await readRevision(access);
  expect(revision).toBe(edits + 1);
  expect(await db().page.count({ where: { projectId, version: revision } })).toBe(PAGES);
  expect(await db().change.count({ where: { projectId, action: "edit" } })).toBe(edits + 1);
  await expectNothingStaged();
});

test("changes that start together all land", async () => {
  const access = await newSite();
  await Promise.all(Array.from({ length: 5 }, () => raisePenalties(access)));
  expect(await countWith(access, 6)).toBe(PAGES);
});

test("a change whose last write fails leaves nothing behind", async () => {
  const access = await newSite();
  const last = () => Promise.reject(new Error("Stop"));
  await expect(raisePenalties(access, { last })).rejects.toThrow("Stop");
  expect([await countWith(access, 1), await readRevision(access)]).toEqual([PAGES, 0]);
  expect(await db().changedPage.count({ where: { projectId: access.projectId } })).toBe(0);
  await expectNothingStaged();
});
