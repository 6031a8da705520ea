import { headers } from "next/headers";
import type { ReactElement } from "react";

/**
 * Has the browser ask for a screen's data while it is still loading the scripts. Only on arrival:
 * within the app the scripts are there, and the screen may have its data already.
 */
export async function Preload({ address }: { address: string }): Promise<ReactElement | null> {
  const isArrival = (await headers()).get("accept")?.includes("text/html");
  // React's `preload()` would not do: once a page has begun to stream, it waits for the scripts.
  return isArrival ? <link rel="preload" href={address} as="fetch" crossOrigin="" /> : null;
}
