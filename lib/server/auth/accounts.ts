import { randomBytes, randomUUID } from "node:crypto";
import { hashPassword } from "better-auth/crypto";
import { InputError } from "@/lib/plan/errors";
import type { Planner } from "@/lib/server/access/planner";
import { db, transaction, type Transaction } from "@/lib/server/db/client";
import { forgetGuesses } from "./attempts";
import type { NewAccount } from "./schema";

/** better-auth's name for signing in with a password. */
const PROVIDER = "credential";

/**
 * Stores an account in the shape that better-auth reads. `admit` runs in the same transaction and
 * throws to refuse, so an account exists only if its invitation or the set-up was really its own.
 */
export async function createAccount(
  { password, ...person }: NewAccount & { isAdmin: boolean },
  admit: (tx: Transaction, planner: Planner) => Promise<void>,
): Promise<Planner> {
  const planner = { id: randomUUID(), ...person };
  const credential = {
    id: randomUUID(),
    accountId: planner.id,
    providerId: PROVIDER,
    password: await hashPassword(password),
  };
  await transaction(async (tx) => {
    if (await tx.user.findUnique({ where: { email: planner.email } })) {
      throw new InputError("This address already has an account. Sign in with it.", "email");
    }
    await tx.user.create({ data: { ...planner, accounts: { create: credential } } });
    await admit(tx, planner);
  });
  return planner;
}

/** Gives an account a random password, which it returns, and signs it out everywhere. */
export async function resetPassword(email: string): Promise<string> {
  const user = await db().user.findUnique({ where: { email } });
  if (!user) {
    const admin = await db().user.findFirst({ where: { isAdmin: true } });
    const hint = admin ? `The admin's is ${admin.email}.` : "This database has no accounts yet.";
    throw new InputError(`No account has the address ${email}. ${hint}`);
  }

  const password = randomBytes(12).toString("hex");
  const data = { password: await hashPassword(password) };
  await transaction(async (tx) => {
    await tx.account.updateMany({ where: { userId: user.id, providerId: PROVIDER }, data });
    await tx.session.deleteMany({ where: { userId: user.id } });
    await forgetGuesses(tx, email);
  });
  return password;
}
