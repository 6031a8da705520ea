import { randomBytes } from "node:crypto";
import { db, transaction } from "@/lib/server/db/client";

/** A value that every instance agrees on. The first to ask for it makes it. */
export async function sharedSecret(name: string, create: () => string): Promise<string> {
  const secret =
    (await db().secret.findUnique({ where: { name } })) ??
    // An update that is not empty makes this one statement, so two instances cannot both insert.
    (await transaction((tx) =>
      tx.secret.upsert({ where: { name }, create: { name, value: create() }, update: { name } }),
    ));
  return secret.value;
}

/** A shared secret to sign with. */
export function sharedKey(name: string): Promise<string> {
  return sharedSecret(name, () => randomBytes(32).toString("base64url"));
}
