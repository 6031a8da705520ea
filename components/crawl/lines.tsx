"use client";

import type { ReactElement } from "react";
import { Paged } from "@/components/ui/paged";

const SHOWN = 12;

/** The cases under one of a report's sentences. */
export function Lines({ noun, lines }: { noun: string; lines: string[] }): ReactElement {
  return (
    <Paged noun={noun} items={lines} size={SHOWN}>
      {(shown, start) => (
        <ul className="grid list-disc gap-1 pl-5 text-muted marker:text-line-strong">
          {shown.map((line, index) => (
            <li key={start + index} className="wrap-anywhere">
              {line}
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}
