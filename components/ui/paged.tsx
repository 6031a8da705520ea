"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { formatNumber } from "@/lib/plan/words";
import { IconButton } from "./button";

interface PagedProps<Item> {
  /** What the items are, in the plural. */
  noun: string;
  items: readonly Item[];
  size: number;
  /** `start` is the index of the first item shown. */
  children: (shown: Item[], start: number) => ReactNode;
}

/** Shows a long list some at a time. */
export function Paged<Item>({ noun, items, size, children }: PagedProps<Item>): ReactElement {
  const [wanted, setWanted] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, last);
  const start = page * size;
  const shown = items.slice(start, start + size);
  const steps = [
    { label: `Previous ${noun}`, to: Math.max(0, page - 1), Icon: ChevronLeft },
    { label: `Next ${noun}`, to: Math.min(last, page + 1), Icon: ChevronRight },
  ];
  return (
    <>
      {children(shown, start)}
      {last > 0 && (
        <div className="flex items-center justify-end gap-1 text-xs text-muted">
          <span role="status" className="mr-2 tabular-nums">
            {formatNumber(start + 1)}–{formatNumber(start + shown.length)} of{" "}
            {formatNumber(items.length)} {noun}
          </span>
          {steps.map(({ label, to, Icon }) => (
            <IconButton
              key={label}
              label={label}
              variant="secondary"
              aria-disabled={to === page}
              className="aria-disabled:opacity-50"
              onClick={() => setWanted(to)}
            >
              <Icon />
            </IconButton>
          ))}
        </div>
      )}
    </>
  );
}
