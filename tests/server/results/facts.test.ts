import { afterAll, expect, it } from "vitest";
import { placementsByPath } from "@/lib/plan/entries";
import { db } from "@/lib/server/db/client";
import { renameOwner } from "@/lib/server/owners/writes";
import { editPages } from "@/lib/server/pages/edits";
import { unpackPlan, unpackResult } from "@/lib/server/results/packing";
import { readStoredResult } from "@/lib/server/results/reads";
import { startSolve } from "@/lib/server/results/solving";
import { listScenarios } from "@/lib/server/scenarios/reads";
import { changeScenario } from "@/lib/server/scenarios/writes";
import { closePools } from "@/lib/server/workers/pool";
import { useDatabase } from "@/tests/support/database";
import { ended, newProject } from "@/tests/support/projects";

useDatabase();
afterAll(closePools);

async function solvedSite() {
  const access = await newProject({
    pages: [
      { path: "/a", limit: 1 },
      { path: "/b", owner: "Library" },
      { path: "/f/x" },
      { path: "/f/y" },
    ],
  });
  const [{ id }] = await listScenarios(access);
  const owner = await db().owner.findFirstOrThrow({ where: { projectId: access.projectId } });
  await changeScenario(access, id, { weights: { [owner.id]: 2 } });
  await ended(access, startSolve(access, id));
  return {
    access,
    owner,
    set: (path, to, from = {}) => editPages(access, [{ kind: "set", path, from, to }]),
    isStale: async () => (await listScenarios(access))[0].result.stale,
    async shown(path) {
      const stored = await readStoredResult(access, id);
      const { entry } = placementsByPath(unpackResult(stored).tree).get(path);
      return {
        ...unpackPlan(stored).pages.find((page) => page.path === path),
        title: entry.title,
        label: entry.label,
      };
    },
  };
}

it("stays fresh through a new title, reason or owner, and shows them", async () => {
  const { access, owner, set, isStale, shown } = await solvedSite();
  const facts = { title: "Apply", reason: "Enrolment", owner: "Admissions" };
  await set("/a", facts);
  expect(await shown("/a")).toMatchObject(facts);

  await set("/a", { label: "Join us" });
  expect(await shown("/a")).toMatchObject({ label: "Join us" });

  await editPages(access, [{ kind: "list-folder", path: "/f/" }]);
  await set("/f/", { title: "Fees" });
  expect(await shown("/f/")).toMatchObject({ title: "Fees" });

  await renameOwner(access, { id: owner.id, name: "Archive" });
  expect(await shown("/b")).toMatchObject({ owner: "Archive" });
  expect(await isStale()).toBe(false);
});

it("goes stale when a new owner's weight changes a penalty", async () => {
  const { set, isStale } = await solvedSite();
  await set("/a", { owner: "Library" });
  expect(await isStale()).toBe(true);
});

it("shows today's title on a stale result, beside the limit that it was solved with", async () => {
  const { set, isStale, shown } = await solvedSite();
  await set("/a", { title: "Apply", limit: 3 }, { limit: 1 });
  expect(await isStale()).toBe(true);
  expect(await shown("/a")).toMatchObject({ title: "Apply", limit: 1 });
});

it("goes stale through a label only if that changes which shortcuts read alike", async () => {
  const access = await newProject({
    pages: [
      { path: "/a/" },
      { path: "/a/fees", visits: 900 },
      { path: "/b/" },
      { path: "/b/maps", visits: 800 },
    ],
  });
  const [{ id }] = await listScenarios(access);
  await changeScenario(access, id, { layout: "improve", makeRoom: "grow", worthwhile: true });
  const solve = () => ended(access, startSolve(access, id));
  let label;
  async function rename(to) {
    await editPages(access, [{ kind: "set", path: "/b/maps", from: { label }, to: { label: to } }]);
    label = to;
    const { tree } = unpackResult(await readStoredResult(access, id));
    const { stale, summary } = (await listScenarios(access))[0].result;
    return [stale, summary.changes, placementsByPath(tree).get("/b/maps").entry.label];
  }

  await solve();
  expect(await rename("Campus maps")).toEqual([false, 2, "Campus maps"]);
  expect(await rename("Fees")).toEqual([true, 2, "Campus maps"]);
  await solve();
  expect(await rename("Parking")).toEqual([true, 1, "Fees"]);
  expect(await rename("Parking fees")).toEqual([false, 1, "Parking fees"]);
});
