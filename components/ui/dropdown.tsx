"use client";

import { clsx } from "clsx";
import { DropdownMenu as Radix } from "radix-ui";
import type { ComponentProps, ReactElement, ReactNode } from "react";

export function Dropdown({
  trigger,
  align = "end",
  children,
}: {
  trigger: ReactElement;
  align?: "start" | "end";
  children: ReactNode;
}): ReactElement {
  // Not portalled, so that the list stays inside its landmark for screen readers.
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Content
        align={align}
        sideOffset={6}
        collisionPadding={8}
        className="z-30 max-w-xs min-w-48 rounded-xl border bg-surface p-1 font-normal text-ink shadow-lg outline-none"
      >
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}

export function DropdownItem({
  danger,
  ...props
}: ComponentProps<typeof Radix.Item> & { danger?: boolean }): ReactElement {
  return (
    <Radix.Item
      className={clsx(
        "flex cursor-pointer items-center gap-2 rounded-lg px-2.5 py-2 outline-none data-disabled:cursor-default data-disabled:opacity-50 data-highlighted:bg-subtle",
        danger && "text-bad",
      )}
      {...props}
    />
  );
}

export function DropdownLabel({ children }: { children: ReactNode }): ReactElement {
  return <Radix.Label className="truncate px-2.5 py-2 text-xs text-muted">{children}</Radix.Label>;
}

export function DropdownSeparator(): ReactElement {
  return <Radix.Separator className="-mx-1 my-1 h-px bg-line" />;
}
