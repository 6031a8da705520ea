import { expect, it } from "vitest";
import { listThreads } from "@/lib/server/comments/reads";
import { addComment } from "@/lib/server/comments/writes";
import { db, transaction } from "@/lib/server/db/client";
import { saveNeed, submitNeeds } from "@/lib/server/owners/needs";
import { readStanding } from "@/lib/server/owners/own-pages";
import { revokeLink, setBudget } from "@/lib/server/owners/writes";
import { editPages } from "@/lib/server/pages/edits";
import { readPlan } from "@/lib/server/pages/reads";
import { addThreadOwners } from "@/lib/server/upgrades/thread-owners";
import { useDatabase } from "@/tests/support/database";
import { newSite, pagesOf } from "./site";

useDatabase();

const path = "/study/fees/";

it.each(["now", "by an earlier release"])(
  "a page's new owner gets no thread that was stored %s",
  async (when) => {
    const { access, admissions, library } = await newSite();
    await addComment(admissions, { path, text: "Between us" });
    if (when !== "now") {
      await db().comment.updateMany({ data: { ownerId: null } });
      await transaction((tx) => addThreadOwners(tx, access.projectId));
    }
    const [{ id }] = await listThreads(admissions);
    await editPages(access, [{ kind: "set", path, from: {}, to: { owner: "Library" } }]);
    expect(await listThreads(library)).toEqual([]);
    await expect(addComment(library, { path, threadId: id, text: "x" })).rejects.toThrow(
      "no such thread",
    );
    expect(await listThreads(access)).toHaveLength(1);
  },
);

it("a submission ends with a budget that it exceeds, and with its link", async () => {
  const { access, admissions } = await newSite({ budget: 50 });
  const { id } = (await pagesOf(admissions)).find((page) => page.path === path);
  await saveNeed(admissions, { id, from: {}, to: { limit: 1, penalty: 20 } });
  const staysAfter = async (change) => {
    await setBudget(access, { budget: 50 });
    await submitNeeds(admissions);
    await change();
    return (await readStanding(admissions)).submittedAt !== null;
  };
  expect(await staysAfter(() => setBudget(access, { budget: 20 }))).toBe(true);
  expect(await staysAfter(() => setBudget(access, { budget: 19 }))).toBe(false);
  expect(await staysAfter(() => revokeLink(access, admissions.ownerId))).toBe(false);
});

it("an owner's limit overrules a suggested “never promote”, and not a planner's", async () => {
  const pages = ["/a/", "/b/"].map((path) => ({ path, owner: "Admissions", neverPromote: true }));
  const { access, admissions } = await newSite({ pages: [{ path: "/" }, ...pages] });
  const edits = JSON.stringify([{ path: "/a/", neverPromote: true }]);
  await db().suggestion.create({
    data: {
      projectId: access.projectId,
      position: 0,
      sentence: "",
      place: "menu",
      count: 1,
      edits,
    },
  });
  for (const { id } of await pagesOf(admissions))
    await saveNeed(admissions, { id, from: {}, to: { limit: 1 } });
  const { plan } = await readPlan(access);
  expect(plan.pages.filter((page) => page.neverPromote).map((page) => page.path)).toEqual(["/b/"]);
});
