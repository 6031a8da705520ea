"use client";

import { Send } from "lucide-react";
import { useState, type ReactElement } from "react";
import {
  chooseScenarioAction,
  publishScenarioAction,
} from "@/app/projects/[projectId]/scenarios/actions";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { useToastAction } from "@/components/ui/use-action";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";

interface PublishButtonProps {
  projectId: string;
  scenario: ScenarioInfo;
  hasAgreedPlan: boolean;
}

/** Makes a scenario the one that owners, the report and the read-only link show, or takes that back. */
export function PublishButton({
  projectId,
  scenario,
  hasAgreedPlan,
}: PublishButtonProps): ReactElement {
  const { id, chosen, publishedAt, result } = scenario;
  const [isAsking, setAsking] = useState(false);
  const stand = useToastAction(() => chooseScenarioAction(projectId, { id, chosen: !chosen }));
  return (
    <>
      {(publishedAt || chosen) && (
        <Button size="sm" busy={stand.pending} onClick={() => stand.run()}>
          {chosen ? "Withdraw" : "Make it the agreed plan"}
        </Button>
      )}
      {!publishedAt && result && (
        <Button size="sm" onClick={() => setAsking(true)}>
          <Send /> Publish
        </Button>
      )}
      {isAsking && result && (
        <ConfirmDialog
          title={`Publish “${scenario.name}”?`}
          confirm="Publish"
          variant="primary"
          action={() =>
            publishScenarioAction(projectId, { id, solvedAt: result.solvedAt.getTime() })
          }
          onClose={() => setAsking(false)}
        >
          A frozen copy becomes the agreed plan
          {hasAgreedPlan && ", in place of the one that stands"}. Each owner’s link shows where
          their pages land, and asks them to agree or object.
        </ConfirmDialog>
      )}
    </>
  );
}
