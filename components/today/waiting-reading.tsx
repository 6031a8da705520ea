"use client";

import { useState, type ReactElement } from "react";
import * as z from "zod";
import {
  previewCrawlAction,
  stopCrawlAction,
  takeCrawlAction,
} from "@/app/projects/[projectId]/site/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Loading } from "@/components/ui/spinner";
import { useToastAction } from "@/components/ui/use-action";
import { useAnswer } from "@/components/ui/use-answer";
import { countOf } from "@/lib/plan/words";
import { mergeChoicesSchema } from "@/lib/server/merging/schema";
import { MergeReview } from "./merge-review";

interface WaitingReadingProps {
  projectId: string;
  address: string;
  pages: number;
  canEdit: boolean;
}

/** A crawl that has found the site changed, before it becomes Today. */
export function WaitingReading({
  projectId,
  address,
  pages,
  canEdit,
}: WaitingReadingProps): ReactElement {
  const [choices, setChoices] = useState<z.output<typeof mergeChoicesSchema>>({});
  const { samePages } = choices;
  const { value: merge, failure } = useAnswer({
    key: samePages,
    ask: () => previewCrawlAction(projectId, { samePages }),
  });
  const take = useToastAction(takeCrawlAction);
  const discard = useToastAction(stopCrawlAction);

  return (
    <Panel
      title="A new reading is ready"
      description={`${countOf(pages, "page")} of ${address}. What the plan left alone will follow the site, and what it changed stays.`}
      actions={
        canEdit && (
          <>
            <Button busy={discard.pending} onClick={() => discard.run(projectId)}>
              Discard
            </Button>
            <Button
              variant="primary"
              busy={take.pending}
              disabled={!merge}
              onClick={() => take.run(projectId, choices)}
            >
              Make it Today
            </Button>
          </>
        )
      }
    >
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      {!merge && !failure && <Loading>Comparing it with Today…</Loading>}
      {merge && (
        <MergeReview
          merge={merge}
          choices={choices}
          onChoose={canEdit ? (chosen) => setChoices({ ...choices, ...chosen }) : undefined}
        />
      )}
    </Panel>
  );
}
