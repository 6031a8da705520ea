import { expect, it } from "vitest";
import { TypedNeeds } from "@/components/owner-form/typed-needs";
import { describeFailure } from "@/lib/server/failures";
import { saveNeed } from "@/lib/server/owners/needs";
import { useDatabase } from "@/tests/support/database";
import { newSite, pagesOf } from "./site";

useDatabase();

/** An owner's form, on the real database. `line.during` runs between a save and its answer. */
async function openForm(owner) {
  const line = { isDown: false, during: () => {} };
  const store = new TypedNeeds({ budget: null, spent: 0 }, async (change) => {
    if (line.isDown) return { ok: false, message: "No answer" };
    const outcome = await saveNeed(owner, change).then(
      (value) => ({ ok: true as const, value }),
      describeFailure,
    );
    line.during();
    return outcome;
  });
  const [, apply, fees] = await pagesOf(owner);
  return { store, line, apply, fees };
}

const storedNeeds = async (owner) =>
  (await pagesOf(owner, { limited: true })).map(({ need }) => need);

it("saves what was typed while an earlier save was on its way", async () => {
  const { admissions } = await newSite();
  const { store, line, apply } = await openForm(admissions);
  line.during = () => {
    line.during = () => {};
    store.edit(apply, { penalty: "2,5" });
  };
  store.edit(apply, { limit: "1" });
  await store.save();
  expect(await storedNeeds(admissions)).toEqual([{ limit: 1, penalty: 2.5 }]);
  expect(store.getState().points.spent).toBe(2.5);
});

it("keeps text that is wrong or unsent, and saves it once it can", async () => {
  const { admissions } = await newSite();
  const { store, line, apply, fees } = await openForm(admissions);
  line.isDown = true;
  store.edit(apply, { limit: "1", penalty: "lots" });
  store.edit(fees, { limit: "2", reason: "Asked for daily" });
  await store.save();
  expect(store.listStuck()).toMatchObject([
    { text: { penalty: "lots" }, failure: { field: "penalty" } },
    { text: { reason: "Asked for daily" }, failure: { message: "No answer" } },
  ]);

  line.isDown = false;
  await store.retry();
  expect(await storedNeeds(admissions)).toEqual([{ limit: 2, reason: "Asked for daily" }]);
});

it("saves a refused penalty by itself when points come free", async () => {
  const { admissions } = await newSite({ budget: 10 });
  const { store, apply, fees } = await openForm(admissions);
  store.edit(apply, { limit: "1", penalty: "8" });
  store.edit(fees, { limit: "1", penalty: "5" });
  await store.save();
  expect(store.listStuck()).toHaveLength(1);

  store.edit(apply, { penalty: "5" });
  await store.save();
  expect(await storedNeeds(admissions)).toMatchObject([{ penalty: 5 }, { penalty: 5 }]);
});

it.each([
  ["mine", 2],
  ["theirs", 1],
] as const)("asks when two people change one page, and can keep %s", async (side, limit) => {
  const { admissions } = await newSite();
  const [first, second] = [await openForm(admissions), await openForm(admissions)];
  first.store.edit(first.apply, { limit: "1" });
  await first.store.save();
  second.store.edit(second.apply, { limit: "2" });
  await second.store.save();
  const [conflict] = second.store.listStuck();
  expect(conflict).toMatchObject({ text: { limit: "2" }, theirs: { limit: 1 } });

  second.store.keep(conflict, side);
  await second.store.save();
  expect(await storedNeeds(admissions)).toEqual([{ limit }]);
  expect(second.store.getState().needs.get(conflict.page.id)?.text.limit).toBe(String(limit));
});
