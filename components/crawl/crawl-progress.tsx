"use client";

import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect, useId, type ReactElement } from "react";
import { readCrawlAction, stopCrawlAction } from "@/app/projects/[projectId]/site/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { Progress } from "@/components/ui/progress";
import { Spinner } from "@/components/ui/spinner";
import { attempt, useToastAction } from "@/components/ui/use-action";
import { countOf } from "@/lib/plan/words";
import type { CrawlState } from "@/lib/server/crawls/schema";

const POLL_MS = 500;

interface CrawlProgressProps {
  projectId: string;
  initial: CrawlState;
  canEdit: boolean;
}

/** Follows a crawl, through a restart of the server too, and then shows what came of it. */
export function CrawlProgress(props: CrawlProgressProps): ReactElement {
  const { projectId, initial, canEdit } = props;
  const router = useRouter();
  const stop = useToastAction(stopCrawlAction);
  const { data: outcome } = useQuery({
    queryKey: ["crawl", projectId, useId()],
    queryFn: () => attempt(readCrawlAction(projectId)),
    refetchInterval: POLL_MS,
    gcTime: 0,
  });
  const state = outcome?.ok ? outcome.value : outcome ? interrupted(initial) : initial;
  const isDone = state === null || state.status === "read";
  const hasFailed =
    state?.status === "failed" || (outcome?.ok === false && outcome.denied === true);

  useEffect(() => {
    if (isDone || hasFailed) router.refresh();
  }, [isDone, hasFailed, router]);

  const { status = "finishing", pages = 0, waiting = 0 } = state ?? {};
  const isCheck = initial.request?.purpose === "check";
  const canStop = canEdit && status !== "finishing" && status !== "failed";
  return (
    <Panel
      title={`${isCheck ? "Checking" : "Reading"} ${initial.request?.address ?? "the site"}`}
      description="The menus' own pages are read first. You can leave this screen: the crawl goes on."
      actions={
        canStop && (
          <Button busy={stop.pending} onClick={() => stop.run(projectId)}>
            {isCheck || pages === 0 ? "Cancel" : "Stop and use these pages"}
          </Button>
        )
      }
    >
      <Progress
        label="Pages read, of those found so far"
        value={status === "finishing" ? 1 : pages / Math.max(1, pages + waiting)}
      />
      <p className="flex items-center gap-2 tabular-nums">
        <Spinner />
        {wordsFor(status, pages, waiting)}
      </p>
    </Panel>
  );
}

function interrupted(state: CrawlState): CrawlState {
  return { ...state, status: "interrupted" };
}

function wordsFor(status: CrawlState["status"], pages: number, waiting: number): string {
  if (status === "interrupted")
    return "Waiting for the server. The crawl goes on from where it was.";
  if (status === "queued" && pages === 0) return "Waiting for its turn…";
  if (status !== "reading" && status !== "queued") return "Working out the menus…";
  if (pages === 0) return "Asking for the home page and the sitemap…";
  return `${countOf(pages, "page")} read, ${countOf(waiting, "address", "addresses")} to go`;
}
