import { Lock, LockOpen } from "lucide-react";
import type { ReactElement } from "react";
import { setRoundClosedAction } from "@/app/projects/[projectId]/owners/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { Progress } from "@/components/ui/progress";
import { useToastAction } from "@/components/ui/use-action";
import { countOf } from "@/lib/plan/words";
import type { Round } from "@/lib/server/owners/reads";

interface RoundPanelProps {
  projectId: string;
  canEdit: boolean;
  round: Round;
}

export function RoundPanel({ projectId, canEdit, round }: RoundPanelProps): ReactElement {
  const { closedAt, owners } = round;
  const { run, pending } = useToastAction(setRoundClosedAction);
  const submitted = owners.filter((owner) => owner.submittedAt).length;

  return (
    <Panel
      title={closedAt ? "The round is closed" : "The round is open"}
      description={
        closedAt ? (
          <>
            Since <LocalTime value={closedAt} />, owners can change nothing. Once a scenario is
            chosen, their links show what they got, and why.
          </>
        ) : (
          "Owners can change their limits and penalties until you close it."
        )
      }
      actions={
        canEdit && (
          <Button busy={pending} onClick={() => run(projectId, !closedAt)}>
            {closedAt ? <LockOpen /> : <Lock />} {closedAt ? "Reopen round" : "Close round"}
          </Button>
        )
      }
    >
      <div className="grid gap-2">
        <Progress label="Owners who have submitted" value={submitted / owners.length} />
        <p className="font-medium">
          {submitted} of {countOf(owners.length, "owner")} submitted
        </p>
      </div>
    </Panel>
  );
}
