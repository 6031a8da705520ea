"use client";

import type { ReactElement } from "react";
import * as z from "zod";
import { Lines } from "@/components/crawl/lines";
import { Checkbox } from "@/components/ui/input";
import { Paged } from "@/components/ui/paged";
import { Segmented } from "@/components/ui/segmented";
import { countOf } from "@/lib/plan/words";
import { mergeChoicesSchema, type MergePreview } from "@/lib/server/merging/schema";
import type { ReadingChanges } from "@/lib/server/today/schema";

type Choices = z.output<typeof mergeChoicesSchema>;

interface MergeReviewProps {
  merge: ReadingChanges & Partial<MergePreview>;
  /** Without these it is a record of a reading that has been taken. */
  choices?: Choices;
  onChoose?: (choices: Choices) => void;
}

/** What the site has changed, and where that meets the plan. */
export function MergeReview({ merge, choices = {}, onChoose }: MergeReviewProps): ReactElement {
  const { steps, clashes, likelyPairs = [] } = merge;
  const { takeSite = [], samePages = [] } = choices;
  const pairs = [
    ...new Map([...samePages, ...likelyPairs].map((pair) => [pair.from, pair])).values(),
  ].sort((a, b) => a.from.localeCompare(b.from, "en"));

  return (
    <div className="grid grid-cols-1 gap-5">
      {steps && (
        <section className="grid gap-2">
          <h3 className="font-medium">
            {steps.total > 0
              ? `The site has ${countOf(steps.total, "change")}`
              : "The site’s menus and pages are as they were"}
            {steps.total > steps.sentences.length &&
              `; these are the first ${steps.sentences.length}`}
          </h3>
          {steps.total > 0 && <Lines noun="changes" lines={steps.sentences} />}
        </section>
      )}
      {onChoose && pairs.length > 0 && (
        <fieldset className="grid min-w-0 gap-2 wrap-anywhere">
          <legend className="mb-2 font-medium">Have these pages only changed their address?</legend>
          {pairs.map(({ from, to }) => (
            <Checkbox
              key={from}
              label={`${from} is now ${to}`}
              hint="If so, its limit, owner and comments go with it."
              checked={samePages.some((pair) => pair.from === from)}
              onChange={({ target }) => {
                const others = samePages.filter((pair) => pair.from !== from);
                onChoose({ samePages: target.checked ? [...others, { from, to }] : others });
              }}
            />
          ))}
        </fieldset>
      )}
      {clashes.length > 0 && (
        <section className="grid grid-cols-1 gap-2">
          <h3 className="font-medium">Where that meets the plan</h3>
          <Paged noun="entries" items={clashes} size={10}>
            {(shown) => (
              <ul aria-label="Where the site meets the plan" className="divide-y rounded-lg border">
                {shown.map(({ id, label, site, plan, canTakeSite }) => (
                  <li key={id} className="flex flex-wrap items-center gap-x-4 gap-y-2 px-3 py-2.5">
                    <div className="min-w-0 flex-1 basis-60 wrap-anywhere">
                      <bdi className="font-medium">{label}</bdi>
                      <p>
                        <span className="text-muted">The site:</span> {site}
                      </p>
                      <p>
                        <span className="text-muted">The plan:</span> {plan}
                      </p>
                    </div>
                    {onChoose && canTakeSite && (
                      <Segmented
                        label={`Which to keep for ${label}`}
                        value={takeSite.includes(id) ? "site" : "plan"}
                        options={[
                          { value: "plan", label: "Keep the plan’s" },
                          { value: "site", label: "Take the site’s" },
                        ]}
                        onChange={(side) => {
                          const others = takeSite.filter((other) => other !== id);
                          onChoose({ takeSite: side === "site" ? [...others, id] : others });
                        }}
                      />
                    )}
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        </section>
      )}
    </div>
  );
}
