import type { ReactElement } from "react";

/** `value` runs from 0 to 1. */
export function Progress({ label, value }: { label: string; value: number }): ReactElement {
  const percent = Math.round(Math.min(1, value) * 100);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="h-1.5 overflow-hidden rounded-full bg-line"
    >
      <div
        className="h-full rounded-full bg-accent transition-[width]"
        style={{ width: `${percent}%` }}
      />
    </div>
  );
}
