import type { Auth, BetterAuthOptions } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { betterAuth } from "better-auth/minimal";
import { config } from "@/lib/server/config";
import { db } from "@/lib/server/db/client";
import { log } from "@/lib/server/log";
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from "./schema";
import { sharedKey } from "./secrets";

const SESSION_SECONDS = 30 * 24 * 60 * 60;

const instances = new WeakMap<object, Auth>();

/** Only server code calls it. Its HTTP routes are not served, so nobody can sign themselves up. */
export async function auth(): Promise<Auth> {
  const instance = instances.get(db()) ?? (await createAuth());
  instances.set(db(), instance);
  return instance;
}

async function createAuth(): Promise<Auth> {
  const { database, publicUrl } = config();
  return betterAuth<BetterAuthOptions>({
    // Its scheme decides whether cookies are Secure. On plain http a browser would drop those.
    baseURL: publicUrl ?? "http://localhost",
    secret: await sharedKey("session-key"),
    database: prismaAdapter(db(), { provider: database.provider }),
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: MIN_PASSWORD_LENGTH,
      maxPasswordLength: MAX_PASSWORD_LENGTH,
    },
    user: { additionalFields: { isAdmin: { type: "boolean", input: false } } },
    // A page cannot set a cookie while it renders, so a session is never prolonged.
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    // Its limiter guards only its HTTP routes. Ours is in attempts.ts.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    advanced: { cookiePrefix: "clickplan" },
    logger: { level: "error", log: (_level, message, err) => log.error({ err }, message) },
  });
}
