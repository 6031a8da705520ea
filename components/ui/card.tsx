import { clsx } from "clsx";
import type { ComponentProps, ReactElement, ReactNode } from "react";

/** A bare surface: give it padding, or use Panel. */
export function Card({ className, ...props }: ComponentProps<"div">): ReactElement {
  return (
    <div className={clsx("min-w-0 rounded-xl border bg-surface shadow-xs", className)} {...props} />
  );
}

interface PanelProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A card with a heading. */
export function Panel({
  title,
  description,
  actions,
  className,
  children,
}: PanelProps): ReactElement {
  return (
    <Card className={clsx("flex flex-col gap-4 p-4 sm:p-5", className)}>
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div className="min-w-0 flex-1 basis-48">
          <h2 className="text-base font-semibold wrap-anywhere">{title}</h2>
          {description && <p className="mt-0.5 max-w-prose text-muted">{description}</p>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {children}
    </Card>
  );
}
