import { headers } from "next/headers";

/** The whole address of one of the app's screens, as others must type it. */
export async function linkTo(path: string): Promise<string> {
  // The server has settled both headers: see lib/server/http/origin.ts.
  const sent = await headers();
  return `${sent.get("x-forwarded-proto")}://${sent.get("x-forwarded-host")}${path}`;
}
