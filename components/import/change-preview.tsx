"use client";

import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { Paged } from "@/components/ui/paged";
import { describeValue } from "@/lib/import/reading/report-words";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import { formatNumber } from "@/lib/plan/words";
import type { FieldChange, Prospect } from "@/lib/server/imports/schema";
import { PageName } from "./page-preview";

/** The pages that a merge would add or change. */
export function ChangePreview({
  prospect: { pages, isCutShort },
}: {
  prospect: Prospect;
}): ReactElement {
  const extent = isCutShort
    ? `These are the first ${formatNumber(pages.length)} pages.`
    : "Everything else stays as it is.";
  return (
    <Panel
      title="What will change in the plan"
      description={
        pages.length > 0 ? extent : "Nothing: the project has these pages and values already."
      }
    >
      {pages.length > 0 && (
        <Paged noun="changes" items={pages} size={10}>
          {(shown) => (
            <ul aria-label="Changes">
              {shown.map((page) => (
                <li
                  key={page.path}
                  className="grid grid-cols-1 items-center gap-x-4 gap-y-1 border-t py-2.5 sm:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]"
                >
                  <PageName page={page} />
                  <div className="grid justify-items-start gap-0.5 max-sm:pl-6">
                    {page.changes?.map((change) => <Change key={change.field} {...change} />) ?? (
                      <Badge tone={page.isRemoved ? "warn" : "good"}>
                        {page.isRemoved ? "Gone" : "New page"}
                      </Badge>
                    )}
                  </div>
                </li>
              ))}
            </ul>
          )}
        </Paged>
      )}
    </Panel>
  );
}

function Change({ field, before, after }: FieldChange): ReactElement {
  if (field === "vanished")
    return (
      <Badge tone={after ? "warn" : "good"}>
        {after ? "Gone, and kept for its work" : "Found again"}
      </Badge>
    );
  if (field === "planned" && !after) return <Badge tone="good">Now on the site</Badge>;
  return (
    <p className="wrap-anywhere">
      <span className="text-muted">
        {FIELD_NAMES[field]}: {before !== undefined && <bdi>{describeValue(before)} → </bdi>}
      </span>
      <bdi className="font-medium">
        {after === undefined ? (before === true ? "no" : "none") : describeValue(after)}
      </bdi>
    </p>
  );
}
