import { clsx } from "clsx";
import type { ComponentProps, ReactElement, ReactNode } from "react";

/** Scrolls sideways on a narrow screen, by keyboard too. */
export function Table({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- WCAG 2.1.1: what scrolls must take focus.
    <div role="group" aria-label={label} tabIndex={0} className="relative min-w-0 overflow-x-auto">
      <table aria-label={label} className="w-full border-collapse [&_tbody_tr]:border-t">
        {children}
      </table>
    </div>
  );
}

const CELL = "px-3 py-2.5 first:pl-0 last:pr-0";

/** Heads a column, or with `scope="row"` a row. */
export function Th({
  numeric,
  scope = "col",
  className,
  ...props
}: ComponentProps<"th"> & { numeric?: boolean }): ReactElement {
  return (
    <th
      scope={scope}
      className={clsx(
        CELL,
        "font-medium",
        scope === "col" && "align-bottom text-xs text-muted",
        numeric ? "text-right" : "text-left",
        className,
      )}
      {...props}
    />
  );
}

export function Td({
  numeric,
  className,
  ...props
}: ComponentProps<"td"> & { numeric?: boolean }): ReactElement {
  return <td className={clsx(CELL, numeric && "text-right tabular-nums", className)} {...props} />;
}
