import { beforeEach, expect, it } from "vitest";
import { createAdmin, hasAdmin, pendingSetupCode } from "@/lib/server/auth/setup";
import { configure } from "@/lib/server/config";
import { db, transaction } from "@/lib/server/db/client";
import { useDatabase } from "@/tests/support/database";

useDatabase();

beforeEach(async () => {
  configure({ CLICKPLAN_HOST: "127.0.0.1", CLICKPLAN_PUBLIC_URL: "" });
  await transaction(async (tx) => {
    await tx.user.deleteMany();
    await tx.secret.deleteMany();
    await tx.rateLimit.deleteMany();
  });
});

const setUp = ({ code = "", email = "admin@example.org" } = {}) =>
  createAdmin({ name: "Web team", email, password: "correct horse", code }, new Headers());

it("needs no code on loopback, and works only once", async () => {
  expect(await pendingSetupCode()).toBeUndefined();
  expect(await setUp()).toMatchObject({ isAdmin: true });
  await expect(setUp({ email: "late@example.org" })).rejects.toThrow("already has an admin");
});

it("lets only one win of several who try at once", async () => {
  const tries = [1, 2, 3, 4].map((number) => setUp({ email: `team${number}@example.org` }));
  const outcomes = await Promise.allSettled(tries);
  const refusals = outcomes.flatMap((outcome) =>
    "reason" in outcome ? outcome.reason.message : [],
  );
  expect(refusals).toEqual(Array(3).fill(expect.stringContaining("already has an admin")));
  expect(await db().user.count()).toBe(1);
});

it.each([{ CLICKPLAN_HOST: "0.0.0.0" }, { CLICKPLAN_PUBLIC_URL: "https://plan.example.org" }])(
  "needs the code that every instance prints, given %o",
  async (settings) => {
    configure(settings);
    const [code, other] = await Promise.all([pendingSetupCode(), pendingSetupCode()]);
    expect(other).toBe(code);
    await expect(setUp()).rejects.toMatchObject({ field: "code" });
    expect(await hasAdmin()).toBe(false);

    await setUp({ code: ` ${code?.toLowerCase().replaceAll("-", " ")}` });
    expect(await pendingSetupCode()).toBeUndefined();
  },
);

it("limits guesses at the code", async () => {
  configure({ CLICKPLAN_HOST: "0.0.0.0" });
  await Promise.allSettled(["1", "2", "3", "4", "5"].map((code) => setUp({ code })));
  await expect(setUp({ code: await pendingSetupCode() })).rejects.toThrow("Too many attempts");
});
