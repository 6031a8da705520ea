import { Download, ListChecks } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Paged } from "@/components/ui/paged";
import { writeWorkList, type Step } from "@/lib/analysis/today/steps";
import { countOf } from "@/lib/plan/words";
import { StepList } from "./step-list";

export function WorkPanel({ steps }: { steps: Step[] }): ReactElement {
  if (steps.length === 0) {
    return (
      <EmptyState icon={<ListChecks />} heading="h3" title="Nothing to change">
        Today’s menus are already the planned ones.
      </EmptyState>
    );
  }

  return (
    <div className="grid grid-cols-1 gap-2 p-4 sm:p-5">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="flex-1 basis-64 text-muted">
          {countOf(steps.length, "step")} from today’s menus to the planned ones, in order. No
          page’s address changes.
        </p>
        <Button size="sm" onClick={() => download(steps)}>
          <Download /> Download as text
        </Button>
      </div>
      <Paged noun="steps" items={steps} size={25}>
        {(some, start) => <StepList steps={some} start={start} />}
      </Paged>
    </div>
  );
}

function download(steps: Step[]): void {
  const href = URL.createObjectURL(new Blob([writeWorkList(steps)], { type: "text/plain" }));
  Object.assign(document.createElement("a"), { href, download: "work-list.txt" }).click();
  URL.revokeObjectURL(href);
}
