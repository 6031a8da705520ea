"use client";

import { ChartColumn } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactElement } from "react";
import { readJobAction } from "@/app/projects/[projectId]/actions";
import { sweepAction } from "@/app/projects/[projectId]/scenarios/actions";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Select } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { Progress } from "@/components/ui/progress";
import { useJob } from "@/components/ui/use-job";
import type { SweepPoint } from "@/lib/analysis/compare/sweep";
import { changeTo, SWEEP_AXES, valueOn, type SweepAxis } from "@/lib/analysis/compare/sweep-axes";
import type { Settings } from "@/lib/plan/schema";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";
import type { ScenarioChange } from "@/lib/server/scenarios/schema";
import { SweepChart } from "./sweep-chart";

const AXIS_LABELS: Record<SweepAxis, string> = {
  homeWidth: "Entries in the main menu",
  menuWidth: "Entries in other menus",
  promotions: "Promotions in the main menu",
};

interface SweepDialogProps {
  project: { id: string; revision: number };
  scenario: ScenarioInfo;
  /** Whether the plot follows each change by itself. */
  live: boolean;
  onChange: ((change: ScenarioChange) => void) | undefined;
  onClose: () => void;
}

interface Request {
  axis: SweepAxis;
  revision: number;
  settings: Settings;
}

export function SweepDialog({
  project,
  scenario,
  live,
  onChange,
  onClose,
}: SweepDialogProps): ReactElement {
  const [axis, setAxis] = useState<SweepAxis>("homeWidth");
  const [request, setRequest] = useState<Request>();
  const [plot, setPlot] = useState<Request & { points: SweepPoint[] }>();
  const { follow, job, busy } = useJob<SweepPoint[]>({
    poll: (jobId) => readJobAction(project.id, jobId),
    onDone: (points) => setPlot(request && { ...request, points }),
  });

  const present = { axis, revision: project.revision, settings: scenario.settings };
  const isOutdated = request && (request.axis !== axis || request.revision !== project.revision);
  if (isOutdated && live) setRequest(present);

  const start = useEffectEvent((wanted: Request) =>
    follow(() => sweepAction(project.id, { id: scenario.id, axis: wanted.axis })),
  );
  useEffect(() => request && start(request), [request]);

  return (
    <Dialog
      wide
      title="What does one more entry buy?"
      description="Solves this scenario again for each value of one setting."
      onClose={onClose}
    >
      <div className="flex flex-wrap gap-2">
        <Select
          aria-label="Setting to vary"
          value={axis}
          onChange={(event) => setAxis(event.target.value as SweepAxis)}
        >
          {SWEEP_AXES.map((name) => (
            <option key={name} value={name}>
              {AXIS_LABELS[name]}
            </option>
          ))}
        </Select>
        <Button busy={busy} onClick={() => setRequest(present)}>
          <ChartColumn />
          Plot
        </Button>
      </div>
      {job && "progress" in job && <Progress label="Plotting" value={job.progress} />}
      {job?.status === "failed" && <Notice tone="bad">{job.message}</Notice>}
      {plot && request?.revision !== project.revision && (
        <Notice tone="warn">The plan has changed since this was plotted.</Notice>
      )}
      {plot && (
        <SweepChart
          label={AXIS_LABELS[plot.axis]}
          points={plot.points}
          present={valueOn(plot.axis, plot.settings)}
          onPick={onChange && ((value) => onChange(changeTo(plot.axis, value, plot.settings)))}
        />
      )}
    </Dialog>
  );
}
