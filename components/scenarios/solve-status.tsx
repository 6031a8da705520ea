"use client";

import { Check, RefreshCw } from "lucide-react";
import type { ReactElement } from "react";
import { cancelJobAction } from "@/app/projects/[projectId]/actions";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Progress } from "@/components/ui/progress";
import { Spinner } from "@/components/ui/spinner";
import { useToastAction } from "@/components/ui/use-action";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";
import type { ScenarioSession } from "./use-scenario";

interface SolveProps {
  result: ScenarioInfo["result"];
  session: ScenarioSession;
  editable: boolean;
  /** A solve is about to begin. */
  isBehind: boolean;
}

const ROW = "flex items-center gap-1.5 text-xs text-muted";

/** Says in a word or two whether the result is up to date. */
export function SolveStatus({
  projectId,
  result,
  session: { job, busy, solve },
  editable,
  isBehind,
}: SolveProps & { projectId: string }): ReactElement | undefined {
  if (job && "id" in job) return <Running projectId={projectId} job={job} editable={editable} />;
  if (job?.status === "failed" || !result) return undefined;
  if (busy || isBehind)
    return (
      <p role="status" className={ROW}>
        <Spinner /> Updating…
      </p>
    );
  if (result.stale) return undefined;
  return (
    <p role="status" className={ROW}>
      <Check className="text-good" /> Up to date
      {editable && !result.summary.optimal && (
        <Button size="sm" variant="ghost" onClick={solve}>
          Solve again
        </Button>
      )}
    </p>
  );
}

/** What has failed or gone stale, and the way on. */
export function SolveNotice({
  result,
  session: { job, busy, solve, discard },
  editable,
  isBehind,
}: SolveProps): ReactElement | undefined {
  const again = (label: string): ReactElement | false =>
    editable && (
      <Button size="sm" variant="primary" onClick={solve}>
        <RefreshCw /> {label}
      </Button>
    );
  if (job?.status === "failed") {
    const actions = (
      <>
        {again("Try again")}
        {discard && (
          <Button size="sm" onClick={discard}>
            Discard it
          </Button>
        )}
      </>
    );
    return (
      <Notice
        tone="bad"
        className="py-2!"
        title={discard && "Your last change is not saved"}
        actions={actions}
      >
        {job.message}
      </Notice>
    );
  }
  if (!result?.stale || busy || isBehind) return undefined;
  return (
    <Notice
      tone="warn"
      className="py-2!"
      title="This result is stale"
      actions={again("Solve again")}
    >
      Pages or settings have changed since it was solved, so its advice and its figures may no
      longer hold.
    </Notice>
  );
}

interface RunningProps {
  projectId: string;
  job: { id: string; status: "queued" | "running"; progress: number };
  editable: boolean;
}

function Running({ projectId, job, editable }: RunningProps): ReactElement {
  const stop = useToastAction(() => cancelJobAction(projectId, job.id));
  return (
    <div className={ROW}>
      <Spinner />
      <p role="status">{job.status === "queued" ? "Waiting for its turn…" : "Solving…"}</p>
      <div className="mx-1 w-24">
        <Progress label="Solving" value={job.progress} />
      </div>
      {editable && (
        <Button size="sm" busy={stop.pending} onClick={() => stop.run()}>
          Stop and keep the best so far
        </Button>
      )}
    </div>
  );
}
