import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { config } from "@/lib/server/config";
import { sharedKey } from "./secrets";

const COOKIE = "clickplan.browser";
const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** The cookie that marks a browser as one that has signed in to this account. It lets nobody in. */
export async function knownBrowserCookie(email: string): Promise<string> {
  const id = randomBytes(16).toString("hex");
  const secure = config().publicUrl?.startsWith("https:") ? "; Secure" : "";
  const value = `${id}.${(await signatureOf(email, id)).toString("hex")}`;
  return `${COOKIE}=${value}; Max-Age=${YEAR_SECONDS}; Path=/; HttpOnly${secure}; SameSite=Lax`;
}

/** The browser's id, if this account is the last that it signed in to. */
export async function knownBrowserOf(email: string, headers: Headers): Promise<string | undefined> {
  const pattern = new RegExp(`(?:^|; *)${COOKIE}=([\\da-f]{32})\\.([\\da-f]{64})`);
  const found = pattern.exec(headers.get("cookie") ?? "");
  if (!found) return undefined;
  const [, id, signature] = found;
  return timingSafeEqual(Buffer.from(signature, "hex"), await signatureOf(email, id))
    ? id
    : undefined;
}

async function signatureOf(email: string, id: string): Promise<Buffer> {
  const key = await sharedKey("browser-key");
  return createHmac("sha256", key).update(`${id} ${email}`).digest();
}
