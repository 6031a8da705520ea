import { afterEach, describe, expect, it, vi } from "vitest";
import { createAccount, resetPassword } from "@/lib/server/auth/accounts";
import { changePassword, findPlanner, signIn, signOut } from "@/lib/server/auth/session";
import { configure } from "@/lib/server/config";
import { closeDatabase } from "@/lib/server/db/client";
import { useDatabase } from "@/tests/support/database";

useDatabase();
afterEach(() => vi.useRealTimers());

const password = "correct horse";
let made = 0;

async function newAccount() {
  const email = `team${++made}@example.org`;
  await createAccount({ name: "Web team", email, password, isAdmin: false }, async () => {});
  return email;
}

const from = (address = `192.0.2.${made}`) => new Headers({ "x-forwarded-for": address });

/** The headers that a browser would send after signing in. */
async function browserOf(email, typed = password) {
  const [cookie] = (await signIn({ email, password: typed }, from())).getSetCookie();
  return new Headers([...from(), ["cookie", cookie.split(";")[0]]]);
}

const guess = (email, headers = from()) =>
  signIn({ email, password: "wrong" }, headers).catch((error) => error.message);

function travel(minutes) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + minutes * 60_000 });
}

describe("a session", () => {
  it("names the planner until they sign out", async () => {
    const email = await newAccount();
    const browser = await browserOf(email);
    expect(await findPlanner(browser)).toMatchObject({ name: "Web team", email, isAdmin: false });
    await signOut(browser);
    expect(await findPlanner(browser)).toBeUndefined();
  });

  it("is honoured by another instance, and ends after 30 days", async () => {
    const browser = await browserOf(await newAccount());
    await closeDatabase();
    travel(29 * 24 * 60);
    expect(await findPlanner(browser)).toBeDefined();
    travel(2 * 24 * 60);
    expect(await findPlanner(browser)).toBeUndefined();
  });

  it("is worth nothing without its signature", async () => {
    const browser = await browserOf(await newAccount());
    const cookie = String(browser.get("cookie")).replace(/\.[^.=]+$/, "");
    expect(await findPlanner(new Headers({ cookie }))).toBeUndefined();
  });

  it.each([
    ["https://clickplan.example.org", /^__Secure-clickplan.*; HttpOnly; Secure; SameSite=Lax/],
    ["http://192.0.2.1:3000", /^clickplan.*; HttpOnly; SameSite=Lax/],
    ["", /^clickplan.*; HttpOnly; SameSite=Lax/],
  ])("has a cookie that browsers keep at the public address “%s”", async (address, cookie) => {
    await closeDatabase();
    configure({ CLICKPLAN_PUBLIC_URL: address });
    const answer = await signIn({ email: await newAccount(), password }, from());
    expect(answer.get("set-cookie")).toMatch(cookie);
  });
});

describe("signing in", () => {
  it("does not tell whether an address has an account", async () => {
    expect(await guess(await newAccount())).toBe(await guess("nobody@example.org"));
  });

  it("allows five wrong guesses in ten minutes, even if they are sent at once", async () => {
    const email = await newAccount();
    const answers = await Promise.all(Array.from({ length: 12 }, () => guess(email)));
    expect(answers.filter((answer) => answer.includes("do not match"))).toHaveLength(5);
    await expect(browserOf(email)).rejects.toThrow("Too many attempts. Try again in 10 minutes.");
    travel(10);
    expect(await findPlanner(await browserOf(email))).toBeDefined();
  });

  it("does not count the right password", async () => {
    const email = await newAccount();
    for (let time = 0; time < 6; time++) await browserOf(email);
    expect(await guess(email)).toMatch("do not match");
  });

  it("lets no strangers lock out a browser that has signed in to that account", async () => {
    const [email, other] = [await newAccount(), await newAccount()];
    const known = async (address) => {
      const [, cookie] = (await signIn({ email: address, password }, from())).getSetCookie();
      return new Headers([...from(), ["cookie", cookie.split(";")[0]]]);
    };
    const [own, foreign] = [await known(email), await known(other)];
    for (let time = 0; time < 5; time++) await guess(email);
    expect(await guess(email, foreign)).toMatch("Too many attempts");
    expect((await signIn({ email, password }, own)).has("set-cookie")).toBe(true);
    for (let time = 0; time < 5; time++) await guess(email, own);
    expect(await guess(email, own)).toMatch("Too many attempts");
  });

  it("lets no single visitor lock a planner out, and stops many together", async () => {
    const email = await newAccount();
    const guessFrom = (visitor) =>
      Promise.all(Array.from({ length: 6 }, () => guess(email, from(`198.51.100.${visitor}`))));
    await guessFrom(0);
    expect(await findPlanner(await browserOf(email))).toBeDefined();
    for (const visitor of [1, 2, 3, 4]) await guessFrom(visitor);
    expect(await guess(email, from("198.51.100.5"))).toMatch("Too many attempts");
  });
});

describe("a new password", () => {
  it("needs the current one, and signs the planner out everywhere else", async () => {
    const email = await newAccount();
    const [here, elsewhere] = [await browserOf(email), await browserOf(email)];
    const planner = (await findPlanner(here)) ?? expect.unreachable();
    const change = (currentPassword) =>
      changePassword(planner, { currentPassword, newPassword: "battery staple" }, here);

    await expect(change("wrong")).rejects.toMatchObject({ field: "currentPassword" });
    expect(await findPlanner(elsewhere)).toBeDefined();
    await change(password);
    expect([await findPlanner(here), await findPlanner(elsewhere)]).toEqual([planner, undefined]);
    await expect(browserOf(email)).rejects.toThrow("do not match");
    await browserOf(email, "battery staple");
  });

  it("from a reset ends every session, and lifts the limit on guesses", async () => {
    const email = await newAccount();
    const browser = await browserOf(email);
    await Promise.all(Array.from({ length: 5 }, () => guess(email)));

    const given = await resetPassword(email);
    expect(await findPlanner(browser)).toBeUndefined();
    expect(await findPlanner(await browserOf(email, given))).toMatchObject({ email });
    await expect(resetPassword("nobody@example.org")).rejects.toThrow("No account has the address");
  });
});
