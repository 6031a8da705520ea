"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Progress } from "@/components/ui/progress";
import type { Sitting } from "@/lib/server/studies/schema";
import type { Words } from "@/lib/study/design";
import { chainOf, TOP } from "@/lib/study/tree";
import { Prompt } from "./sheet";

interface TaskViewProps {
  entries: Sitting["entries"];
  words: Words;
  text: string;
  /** Counted from 1. */
  rank: number;
  total: number;
  path: number[];
  onStep: (entry: number) => void;
  onEnd: (skipped: boolean) => void;
}

const ROW =
  "flex min-h-12 w-full items-center gap-2 px-4 py-2 text-start wrap-anywhere -outline-offset-2 hover:bg-subtle";

/** One task: the menus that lead here, the open one, and its entries. */
export function TaskView({
  entries,
  words,
  text,
  rank,
  total,
  path,
  onStep,
  onEnd,
}: TaskViewProps): ReactElement {
  const here = path.at(-1) ?? TOP;
  const above = here === TOP ? [] : [TOP, ...chainOf(entries, here).slice(0, -1)];
  const children = [...entries.keys()].filter((entry) => entries[entry].parent === here);
  const progress = words.progress.replace("{n}", String(rank)).replace("{total}", String(total));
  const labelOf = (entry: number): string => {
    const { group, label = words.top } = entries[entry] ?? {};
    return group ? words[group] : label;
  };
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (path.length > 0) heading.current?.focus();
  }, [path.length]);

  return (
    <>
      <div className="grid gap-2">
        <p className="text-sm text-muted">{progress}</p>
        <Progress label={progress} value={(rank - 1) / total} />
      </div>
      <Prompt>{text}</Prompt>
      <Card className="divide-y overflow-hidden">
        {above.map((entry) => (
          <button
            key={entry}
            type="button"
            className={`${ROW} text-muted`}
            onClick={() => onStep(entry)}
          >
            <ChevronLeft aria-hidden className="rtl:rotate-180" />
            {labelOf(entry)}
          </button>
        ))}
        <div className="flex min-h-12 flex-wrap items-center justify-between gap-2 bg-accent-soft px-4 py-2">
          <h2
            ref={heading}
            tabIndex={-1}
            className="min-w-0 font-semibold wrap-anywhere outline-none"
          >
            {labelOf(here)}
          </h2>
          {entries[here]?.isPage && (
            <Button variant="primary" size="lg" onClick={() => onEnd(false)}>
              {words.choose}
            </Button>
          )}
        </div>
        {children.length > 0 && (
          <ul className="divide-y">
            {children.map((entry) => (
              <li key={entry}>
                <button
                  type="button"
                  className={`${ROW} justify-between ps-8`}
                  onClick={() => onStep(entry)}
                >
                  {labelOf(entry)}
                  <ChevronRight aria-hidden className="text-muted rtl:rotate-180" />
                </button>
              </li>
            ))}
          </ul>
        )}
      </Card>
      <Button variant="ghost" size="lg" className="justify-self-center" onClick={() => onEnd(true)}>
        {words.skip}
      </Button>
    </>
  );
}
