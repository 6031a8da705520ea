import { clsx } from "clsx";
import { ArrowUp, CornerDownRight } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { DescribedChange } from "@/lib/analysis/changes/describe-changes";

interface ChangeSentencesProps {
  changes: DescribedChange[];
  actionsFor?: (change: DescribedChange) => ReactNode;
}

export function ChangeSentences({ changes, actionsFor }: ChangeSentencesProps): ReactElement {
  return (
    <ol
      aria-label="Changes and their gains"
      className={clsx("grid", actionsFor ? "gap-3" : "gap-1.5")}
    >
      {changes.map(({ kind, path, action, effect }, index) => (
        <li
          key={`${kind} ${path}`}
          className={clsx(
            "grid break-inside-avoid grid-cols-[auto_1fr] gap-x-2",
            kind === "tuck" && "text-muted",
          )}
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
          {actionsFor && (
            <div className="col-start-2 -mb-1 -ml-2.5 flex items-center">
              {actionsFor(changes[index])}
            </div>
          )}
        </li>
      ))}
    </ol>
  );
}
