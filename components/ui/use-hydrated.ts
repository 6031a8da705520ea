"use client";

import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => {};

/** False in the HTML that the server sends, and true once the page's scripts have taken over. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
