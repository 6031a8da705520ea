"use client";

import { clsx } from "clsx";
import { Tabs as Radix } from "radix-ui";
import type { ComponentProps, ReactElement } from "react";

export const Tabs = Radix.Root;
export const TabPanel = Radix.Content;

export function TabList({ className, ...props }: ComponentProps<typeof Radix.List>): ReactElement {
  return (
    <Radix.List
      className={clsx("flex gap-1 overflow-x-auto shadow-[inset_0_-1px] shadow-line", className)}
      {...props}
    />
  );
}

export function Tab(props: ComponentProps<typeof Radix.Trigger>): ReactElement {
  return (
    <Radix.Trigger
      className="flex h-11 shrink-0 items-center gap-1.5 border-b-2 border-transparent px-3 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink"
      {...props}
    />
  );
}
