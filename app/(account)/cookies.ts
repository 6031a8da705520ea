import { parseSetCookieHeader, toCookieOptions } from "better-auth/cookies";
import { cookies, headers } from "next/headers";
import type { Credentials } from "@/lib/server/auth/schema";
import { signIn, signOut } from "@/lib/server/auth/session";

export async function startSession({ email, password }: Credentials): Promise<void> {
  await setCookies(await signIn({ email, password }, await headers()));
}

export async function endSession(): Promise<void> {
  await setCookies(await signOut(await headers()));
}

async function setCookies(answer: Headers): Promise<void> {
  const jar = await cookies();
  for (const [name, cookie] of parseSetCookieHeader(answer.get("set-cookie") ?? "")) {
    jar.set(name, cookie.value, toCookieOptions(cookie));
  }
}
