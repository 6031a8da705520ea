import { randomBytes } from "node:crypto";
import { InputError } from "@/lib/plan/errors";
import type { Planner } from "@/lib/server/access/planner";
import { hashToken } from "@/lib/server/access/tokens";
import { config } from "@/lib/server/config";
import { db } from "@/lib/server/db/client";
import { createAccount } from "./accounts";
import { limitGuesses } from "./attempts";
import type { Setup } from "./schema";
import { sharedSecret } from "./secrets";

const SETUP_CODE = "setup-code";
const ALREADY_SET_UP = "Clickplan already has an admin. Reload this page to sign in.";

export async function hasAdmin(): Promise<boolean> {
  return (await db().user.count({ where: { isAdmin: true } })) > 0;
}

/** The code that the set-up form will ask for, if there is no admin yet and strangers could come first. */
export async function pendingSetupCode(): Promise<string | undefined> {
  return config().exposed && !(await hasAdmin()) ? setupCode() : undefined;
}

/** Makes the first account. Of two who try at once, only one succeeds. */
export async function createAdmin({ code, ...account }: Setup, headers: Headers): Promise<Planner> {
  if (await hasAdmin()) throw new InputError(ALREADY_SET_UP);
  const expected = await setupCode();
  if (config().exposed) {
    await limitGuesses(SETUP_CODE, headers, async () => {
      if (digest(code) === digest(expected)) return;
      throw new InputError("That is not the code that the server printed.", "code");
    });
  }

  return createAccount({ ...account, isAdmin: true }, async (tx) => {
    // Holding the code's row makes a rival wait, and then see this admin.
    await tx.secret.update({ where: { name: SETUP_CODE }, data: { value: expected } });
    const admins = await tx.user.count({ where: { isAdmin: true } });
    if (admins > 1) throw new InputError(ALREADY_SET_UP);
  });
}

function setupCode(): Promise<string> {
  const group = (): string => randomBytes(2).toString("hex").toUpperCase();
  return sharedSecret(SETUP_CODE, () => `${group()}-${group()}-${group()}`);
}

/** Ignores case, spaces and hyphens. The time that it takes to compare hashes gives nothing away. */
function digest(code: string): string {
  return hashToken(code.replace(/[\s-]/g, "").toUpperCase());
}
