import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { countOf } from "@/lib/plan/words";
import type { ReadingInfo } from "@/lib/server/today/reads";
import { READINGS_KEPT } from "@/lib/server/today/schema";
import { MergeReview } from "./merge-review";

/** Today, and the readings before it. */
export function Readings({ readings }: { readings: ReadingInfo[] }): ReactElement {
  return (
    <Panel
      title="Readings"
      description={`The latest is Today. The last ${READINGS_KEPT} are kept.`}
    >
      <ol aria-label="Readings" className="-my-2 divide-y">
        {readings.map(({ number, readAt, source, pages, hasMenus, changes }, index) => {
          const changed = changes.steps?.total ?? 0;
          const facts = (
            <>
              <span className="font-medium">
                <LocalTime value={readAt} />
              </span>{" "}
              {index === 0 && <Badge tone="accent">Today</Badge>}{" "}
              <span className="text-muted">
                {[
                  source,
                  countOf(pages, "page"),
                  !hasMenus && "menus guessed from the folders",
                  changes.steps && countOf(changed, "change"),
                ]
                  .filter(Boolean)
                  .join(" · ")}
              </span>
            </>
          );
          return (
            <li key={number} className="py-2 wrap-anywhere">
              {changed + changes.clashes.length === 0 ? (
                facts
              ) : (
                <details>
                  <summary className="cursor-pointer">{facts}</summary>
                  <div className="py-3">
                    <MergeReview merge={changes} />
                  </div>
                </details>
              )}
            </li>
          );
        })}
      </ol>
    </Panel>
  );
}
