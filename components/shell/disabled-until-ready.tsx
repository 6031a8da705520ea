"use client";

import type { ReactElement, ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";

/**
 * Disables the controls in it until the page's scripts run. Before then a click or a key would be
 * lost, and the browser would send a form by itself, with a password in the address.
 */
export function DisabledUntilReady({ children }: { children: ReactNode }): ReactElement {
  return (
    <fieldset role="none" disabled={!useHydrated()} className="contents">
      {children}
    </fieldset>
  );
}
