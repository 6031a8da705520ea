import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactElement, ReactNode } from "react";

// Phones zoom in on a control whose text is under 16 pixels.
const CONTROL =
  "min-w-0 rounded-lg border border-line-strong/70 bg-surface px-3 text-base text-ink shadow-xs placeholder:text-muted focus-visible:-outline-offset-1 disabled:bg-subtle disabled:text-muted aria-invalid:border-bad aria-invalid:outline-bad sm:text-sm";

/** Fills its grid cell. Elsewhere, give it a width. */
export function Input({ className, ...props }: ComponentProps<"input">): ReactElement {
  return <input className={clsx(CONTROL, "h-9", className)} {...props} />;
}

export function Textarea({ className, ...props }: ComponentProps<"textarea">): ReactElement {
  return <textarea className={clsx(CONTROL, "py-2", className)} {...props} />;
}

export function Select({ className, ...props }: ComponentProps<"select">): ReactElement {
  return (
    <span className={clsx("relative inline-grid min-w-0 items-center", className)}>
      <select className={clsx(CONTROL, "h-9 w-full appearance-none truncate pr-8")} {...props} />
      <ChevronDown aria-hidden className="pointer-events-none absolute right-2.5 text-muted" />
    </span>
  );
}

type CheckboxProps = ComponentProps<"input"> & { label: ReactNode; hint?: ReactNode };

export function Checkbox({ label, hint, className, ...props }: CheckboxProps): ReactElement {
  return (
    <label className={clsx("flex items-start gap-2.5", className)}>
      <input type="checkbox" className="mt-0.5 size-4 shrink-0" {...props} />
      <span className="min-w-0">
        {label}
        {hint && <span className="block text-xs font-normal text-muted">{hint}</span>}
      </span>
    </label>
  );
}
