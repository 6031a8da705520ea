import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { sharedKey } from "@/lib/server/auth/secrets";
import type { SignIn } from "./schema";

const CIPHER = "aes-256-gcm";

async function keyOf(): Promise<Buffer> {
  return Buffer.from(await sharedKey("crawl sign-in"), "base64url");
}

/** A crawl must outlast a restart, so its password is stored until it ends, encrypted. */
export async function sealSignIn(signIn: SignIn): Promise<string> {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, await keyOf(), nonce);
  const sealed = Buffer.concat([cipher.update(JSON.stringify(signIn)), cipher.final()]);
  return [nonce, cipher.getAuthTag(), sealed].map((part) => part.toString("base64url")).join(".");
}

export async function openSignIn(stored: string): Promise<SignIn> {
  const [nonce, tag, sealed] = stored.split(".").map((part) => Buffer.from(part, "base64url"));
  const cipher = createDecipheriv(CIPHER, await keyOf(), nonce).setAuthTag(tag);
  return JSON.parse(Buffer.concat([cipher.update(sealed), cipher.final()]).toString());
}
