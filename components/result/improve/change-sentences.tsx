import { clsx } from "clsx";
import { ArrowUp, CornerDownRight } from "lucide-react";
import type { ReactElement } from "react";
import type { DescribedChange } from "@/lib/analysis/changes/describe-changes";

export function ChangeSentences({ changes }: { changes: DescribedChange[] }): ReactElement {
  return (
    <ol aria-label="Changes and their gains" className="grid gap-1.5">
      {changes.map(({ kind, path, action, effect }) => (
        <li
          key={`${kind} ${path}`}
          className={clsx("flex break-inside-avoid gap-2", kind === "tuck" && "text-muted")}
        >
          {kind === "shortcut" ? (
            <ArrowUp className="mt-0.5 text-promoted" />
          ) : (
            <CornerDownRight className="mt-0.5" />
          )}
          <p className="min-w-0 wrap-anywhere">
            <span className={clsx(kind === "shortcut" && "font-medium")}>{action}:</span>{" "}
            <span className={clsx(kind === "shortcut" && "text-good")}>{effect}</span>
          </p>
        </li>
      ))}
    </ol>
  );
}
