import type { ReactElement } from "react";

/** Steps to read, as in a report. */
export function StepList({ sentences }: { sentences: string[] }): ReactElement {
  return (
    <ol aria-label="Changes to make" className="grid list-decimal gap-2 pl-7 marker:text-muted">
      {sentences.map((sentence, index) => (
        <li key={index} className="break-inside-avoid pl-1 wrap-anywhere">
          {sentence}
        </li>
      ))}
    </ol>
  );
}
