import { clsx } from "clsx";
import Link from "next/link";
import type { ComponentProps, ReactElement } from "react";
import { Spinner } from "./spinner";

const VARIANTS = {
  primary: "bg-accent text-on-accent shadow-xs hover:bg-accent/90",
  secondary: "border border-line-strong/70 bg-surface text-ink shadow-xs hover:bg-subtle",
  ghost: "text-muted hover:bg-subtle hover:text-ink",
  danger: "bg-bad text-on-accent shadow-xs hover:bg-bad/90",
};

const SIZES = { sm: "h-8 px-2.5", md: "h-9 px-3.5", lg: "h-11 px-5 text-base", icon: "size-8" };

interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
}

/** For an element that must look like a button and is neither one nor a Link, such as a download. */
export function buttonClass({ variant = "secondary", size = "md" }: ButtonLook = {}): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-lg font-medium whitespace-nowrap",
    "disabled:pointer-events-none disabled:opacity-50",
    VARIANTS[variant],
    SIZES[size],
  );
}

type ButtonProps = ComponentProps<"button"> & ButtonLook & { busy?: boolean };

export function Button({
  variant,
  size,
  busy = false,
  className,
  children,
  onClick,
  ...props
}: ButtonProps): ReactElement {
  // A busy button ignores clicks instead of being disabled, which would drop the keyboard's focus.
  return (
    <button
      type="button"
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      className={clsx(buttonClass({ variant, size }), busy && "[&>svg+svg]:hidden", className)}
      {...props}
    >
      {busy && <Spinner />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...props }: ButtonProps & { label: string }): ReactElement {
  return <Button variant="ghost" size="icon" aria-label={label} title={label} {...props} />;
}

export function ButtonLink({
  variant,
  size,
  className,
  ...props
}: ComponentProps<typeof Link> & ButtonLook): ReactElement {
  return <Link className={clsx(buttonClass({ variant, size }), className)} {...props} />;
}
