"use client";

import { Check, RefreshCw } from "lucide-react";
import type { ReactElement } from "react";
import { cancelJobAction } from "@/app/projects/[projectId]/actions";
import { Button } from "@/components/ui/button";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { Progress } from "@/components/ui/progress";
import { Spinner } from "@/components/ui/spinner";
import { useToastAction } from "@/components/ui/use-action";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";
import type { ScenarioSession } from "./use-scenario";

interface SolveBarProps {
  projectId: string;
  result: ScenarioInfo["result"];
  session: ScenarioSession;
  live: boolean;
  editable: boolean;
}

/** The same height whether solving or solved, so that the result does not jump as a slider moves. */
const ROW = "flex min-h-8 flex-wrap items-center gap-x-2 gap-y-1 text-muted";

/** Says whether the result is up to date, and offers to make it so. */
export function SolveBar({
  projectId,
  result,
  session: { job, busy, solve },
  live,
  editable,
}: SolveBarProps): ReactElement | undefined {
  const again = (label: string, variant: "primary" | "secondary" | "ghost"): ReactElement | false =>
    editable && (
      <Button size="sm" variant={variant} className="ml-auto" onClick={solve}>
        <RefreshCw />
        {label}
      </Button>
    );

  if (job && "id" in job) return <Running projectId={projectId} job={job} editable={editable} />;
  if (job?.status === "failed") {
    return (
      <Notice tone="bad" actions={again("Try again", "secondary")}>
        {job.message}
      </Notice>
    );
  }
  if (!result) return undefined;
  if (busy) {
    return (
      <p role="status" className={ROW}>
        <Spinner />
        Updating…
      </p>
    );
  }
  if (result.stale) {
    return (
      <Notice tone="warn" title="This result is stale" actions={again("Solve again", "primary")}>
        Pages or settings have changed since it was solved. It still shows the earlier plan.
      </Notice>
    );
  }
  return (
    <div className={ROW}>
      <Check className="text-good" />
      <p role="status" className="min-w-0 flex-1">
        Up to date, solved <LocalTime value={result.solvedAt} />.
        {live && editable && <span className="max-md:hidden"> Move a setting and it follows.</span>}
      </p>
      {!result.summary.optimal && again("Solve again", "ghost")}
    </div>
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
      <div className="mx-2 min-w-24 flex-1">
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
