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
  const start = Math.min(wanted, last * size);
  return (
    <>
      {children(items.slice(start, start + size), start)}
      <Pager noun={noun} start={start} size={size} total={items.length} onTurn={setWanted} />
    </>
  );
}

interface PagerProps {
  noun: string;
  start: number;
  size: number;
  total: number;
  onTurn: (start: number) => void;
}

/** Which part of a list is shown, with steps to the parts beside it. Nothing if all of it is. */
export function Pager({ noun, start, size, total, onTurn }: PagerProps): ReactElement | undefined {
  if (total <= size) return undefined;
  const end = Math.min(start + size, total);
  const steps = [
    { label: `Previous ${noun}`, to: Math.max(0, start - size), Icon: ChevronLeft },
    { label: `Next ${noun}`, to: end < total ? end : start, Icon: ChevronRight },
  ];
  return (
    <div className="flex items-center justify-end gap-1 text-xs text-muted">
      <span role="status" className="mr-2 tabular-nums">
        {formatNumber(start + 1)}–{formatNumber(end)} of {formatNumber(total)} {noun}
      </span>
      {steps.map(({ label, to, Icon }) => (
        <IconButton
          key={label}
          label={label}
          variant="secondary"
          aria-disabled={to === start}
          className="aria-disabled:opacity-50 pointer-coarse:size-10"
          onClick={() => to !== start && onTurn(to)}
        >
          <Icon />
        </IconButton>
      ))}
    </div>
  );
}
