import { randomUUID } from "node:crypto";
import { InputError } from "@/lib/plan/errors";
import { countOf } from "@/lib/plan/words";
import { hashToken } from "@/lib/server/access/tokens";
import { transaction, type Transaction } from "@/lib/server/db/client";
import { knownBrowserOf } from "./known-browser";

const MINUTE_MS = 60_000;
/** A count is forgotten this long after its first guess. */
const WINDOW_MS = 10 * MINUTE_MS;

interface Allowance {
  key: string;
  guesses: number;
}

/** Hashed, because people do type their password where the email address goes. */
function keyOf(target: string): string {
  return `at ${hashToken(target)}`;
}

/** One visitor runs out long before the target does, and so cannot lock a planner out. */
async function allowancesFor(target: string, headers: Headers): Promise<Allowance[]> {
  // Many visitors together can, but not out of a browser that has signed in before.
  const browser = await knownBrowserOf(target, headers);
  if (browser) return [{ key: `${keyOf(target)} in ${browser}`, guesses: 5 }];

  // The server has replaced whatever the visitor sent here: see http/origin.ts.
  const from = `from ${hashToken(headers.get("x-forwarded-for") ?? "")}`;
  return [
    { key: `${keyOf(target)} ${from}`, guesses: 5 },
    { key: keyOf(target), guesses: 25 },
    { key: from, guesses: 50 },
  ];
}

/**
 * Runs a check of a password or code, unless there have been too many wrong guesses at this target
 * or from this visitor. The check throws if the guess is wrong.
 */
export async function limitGuesses<T>(
  target: string,
  headers: Headers,
  check: () => Promise<T>,
): Promise<T> {
  const allowances = await allowancesFor(target, headers);
  // Counted first and given back if right, so that guesses sent all at once are counted too.
  await countGuess(allowances);
  const answer = await check();
  await transaction(async (tx) => {
    for (const { key } of allowances) {
      await tx.rateLimit.updateMany({ where: { key }, data: { count: { decrement: 1 } } });
    }
  });
  return answer;
}

async function countGuess(allowances: Allowance[]): Promise<void> {
  const now = Date.now();
  await transaction((tx) =>
    tx.rateLimit.deleteMany({ where: { lastRequest: { lte: now - WINDOW_MS } } }),
  );
  await transaction(async (tx) => {
    for (const { key, guesses } of allowances) {
      const { count, lastRequest } = await tx.rateLimit.upsert({
        where: { key },
        create: { id: randomUUID(), key, count: 1, lastRequest: now },
        update: { count: { increment: 1 } },
      });
      if (count <= guesses) continue;
      const minutes = Math.ceil((Number(lastRequest) + WINDOW_MS - now) / MINUTE_MS);
      throw new InputError(`Too many attempts. Try again in ${countOf(minutes, "minute")}.`);
    }
  });
}

export async function forgetGuesses(tx: Transaction, target: string): Promise<void> {
  await tx.rateLimit.deleteMany({ where: { key: { startsWith: keyOf(target) } } });
}
