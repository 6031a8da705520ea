"use client";

import { TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

/** Stands in for a screen that could not be made. */
export function Failure(): ReactElement {
  return (
    <EmptyState
      icon={<TriangleAlert />}
      heading="h1"
      title="This screen could not be shown"
      actions={<Button onClick={() => location.reload()}>Try again</Button>}
    >
      What you saved is safe. If it happens again, tell whoever runs Clickplan: the server’s log has
      the cause.
    </EmptyState>
  );
}
