import { LoaderCircle } from "lucide-react";
import type { ReactElement, ReactNode } from "react";

export function Spinner(): ReactElement {
  return <LoaderCircle aria-hidden className="motion-safe:animate-spin" />;
}

/** Stands in for content that is on its way. */
export function Loading({ children = "Loading…" }: { children?: ReactNode }): ReactElement {
  return (
    <p role="status" className="flex items-center justify-center gap-2 py-16 text-muted">
      <Spinner />
      {children}
    </p>
  );
}
