import { createHash, randomBytes } from "node:crypto";

/** The secret part of a private link. Only its hash is stored. */
export function newToken(): { token: string; tokenHash: string } {
  const token = randomBytes(24).toString("base64url");
  return { token, tokenHash: hashToken(token) };
}

/** Tokens are 192 random bits, so a fast, unsalted hash is enough. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
