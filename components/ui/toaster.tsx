"use client";

import type { ReactElement } from "react";
import { Toaster as Sonner } from "sonner";

/** Shows what `toast()` from sonner is given. */
export function Toaster(): ReactElement {
  return (
    <Sonner
      position="bottom-center"
      toastOptions={{
        unstyled: true,
        classNames: {
          toast:
            "flex w-full items-center gap-2.5 rounded-xl border bg-surface px-4 py-3 font-sans text-sm text-ink shadow-lg",
          content: "min-w-0 flex-1",
          error: "[&_svg]:text-bad",
          success: "[&_svg]:text-good",
          actionButton: "link font-medium",
        },
      }}
    />
  );
}
