import { describe, expect, it } from "vitest";
import { saveNeed, submitNeeds } from "@/lib/server/owners/needs";
import { readStanding } from "@/lib/server/owners/own-pages";
import { readRound } from "@/lib/server/owners/reads";
import { needChangeSchema } from "@/lib/server/owners/schema";
import { setBudget, setRoundClosed } from "@/lib/server/owners/writes";
import { editPages } from "@/lib/server/pages/edits";
import { readPageUpdate } from "@/lib/server/pages/reads";
import { useDatabase } from "@/tests/support/database";
import { newSite, pagesOf } from "./site";

useDatabase();

const [STUDY, APPLY, FEES, BOOKS] = [2, 3, 4, 5];
const save = (owner, id, to, from = {}) =>
  saveNeed(owner, needChangeSchema.parse({ id, from, to }));
const editApply = (access, to) =>
  editPages(access, [{ kind: "set", path: "/study/apply/", from: {}, to }]);

describe("saving a need", () => {
  it("reaches an open pages screen, and cannot make a limit required", async () => {
    const { access, admissions } = await newSite();
    const { revision } = await readPageUpdate(access);
    const need = { limit: 1, penalty: 2.5, reason: "Income" };
    await save(admissions, APPLY, { ...need, required: true, title: "Mine" });
    expect((await readPageUpdate(access, revision)).rows).toEqual([
      { id: APPLY, position: APPLY, path: "/study/apply/", title: "Apply", ...need },
    ]);
  });

  it("overwrites nothing that someone else has entered, and can be sent twice", async () => {
    const { access, admissions } = await newSite();
    await editApply(access, { limit: 3, noindex: true });
    expect((await save(admissions, APPLY, { limit: 1 })).theirs).toEqual({ limit: 3 });
    for (let time = 0; time < 2; time++) {
      expect(await save(admissions, APPLY, { limit: 1 }, { limit: 3 })).toEqual({
        points: { budget: null, spent: 1 },
      });
    }
  });

  it("is refused for another owner's page, and for one that has just changed hands", async () => {
    const { access, admissions } = await newSite();
    await editApply(access, { owner: "Library" });
    for (const id of [BOOKS, APPLY, 999]) {
      await expect(save(admissions, id, { limit: 1 })).rejects.toThrow("no longer one of yours");
    }
  });

  it("is refused for a required limit, which costs the owner nothing", async () => {
    const { access, admissions } = await newSite();
    await editApply(access, { limit: 3, required: true });
    await expect(save(admissions, APPLY, { limit: 1 }, { limit: 3 })).rejects.toThrow("web team");
    expect((await readStanding(admissions)).points.spent).toBe(0);
  });

  it("is refused while the round is closed, as is submitting", async () => {
    const { access, admissions } = await newSite();
    await setRoundClosed(access, true);
    await expect(save(admissions, APPLY, { limit: 1 })).rejects.toThrow("round has closed");
    await expect(submitNeeds(admissions)).rejects.toThrow("round has closed");

    await setRoundClosed(access, false);
    const submittedAt = await submitNeeds(admissions);
    expect((await readRound(access)).owners).toMatchObject([
      { submittedAt },
      { submittedAt: null },
    ]);
  });
});

describe("a budget", () => {
  it("can be spent to the last hundredth", async () => {
    const { admissions } = await newSite({ budget: 1 });
    await save(admissions, STUDY, { limit: 1, penalty: 0.1 });
    await save(admissions, APPLY, { limit: 1, penalty: 0.2 });
    await expect(save(admissions, FEES, { limit: 1, penalty: 0.71 })).rejects.toThrow(
      "That would be 0.01 points over your budget.",
    );
    expect((await save(admissions, FEES, { limit: 1, penalty: 0.7 })).points.spent).toBe(1);
  });

  it("is charged 1 for a limit with no penalty, and in full for a penalty with no limit", async () => {
    const { admissions } = await newSite({ budget: 10 });
    await save(admissions, STUDY, { limit: 2 });
    await expect(save(admissions, APPLY, { penalty: 10 })).rejects.toThrow("1 point over");
    await save(admissions, APPLY, { penalty: 9 });
    await save(admissions, FEES, { reason: "Free" });
    expect((await readStanding(admissions)).points).toEqual({ budget: 10, spent: 10 });
  });

  it("holds when many saves come at once", async () => {
    const pages = Array.from({ length: 20 }, (_, at) => ({ path: `/${at}`, owner: "Admissions" }));
    const { admissions } = await newSite({ pages, budget: 100 });
    await Promise.allSettled(
      pages.map((_, at) => save(admissions, at + 1, { limit: 1, penalty: 30 })),
    );
    expect(await pagesOf(admissions, { limited: true })).toHaveLength(3);
  });

  it("that is lowered lets the owner come down, and submit only then", async () => {
    const { access, admissions } = await newSite();
    const at = (penalty) => ({ limit: 1, penalty });
    await save(admissions, APPLY, at(50));
    await setBudget(access, { ownerId: admissions.ownerId, budget: 20 });

    await expect(save(admissions, APPLY, at(51), at(50))).rejects.toThrow("31 points over");
    await save(admissions, APPLY, at(30), at(50));
    await expect(submitNeeds(admissions)).rejects.toThrow("You are 10 points over your budget.");
    await save(admissions, APPLY, at(20), at(30));
    expect(await submitNeeds(admissions)).toBeInstanceOf(Date);
  });
});
