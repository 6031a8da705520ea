import { Check, X } from "lucide-react";
import type { ReactElement } from "react";
import type { Steering } from "@/components/map/edit/use-steering";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import type { DescribedChange } from "@/lib/analysis/changes/describe-changes";
import { subjectOf, type Decision } from "@/lib/plan/decisions";
import type { Plan } from "@/lib/plan/schema";
import { keepFocusInPanel } from "../panel-section";

interface VerdictProps {
  plan: Plan;
  change: DescribedChange;
  /** None for a viewer. */
  steering: Steering | undefined;
}

/** Accepts or rejects one change. */
export function Verdict({
  plan,
  change: { kind, path, menu, action },
  steering,
}: VerdictProps): ReactElement | false {
  const change = { kind, path, menu };
  const accept: Decision = { kind: "accept", change };
  const isAccepted =
    plan.decisions?.some((one) => one.kind === "accept" && subjectOf(one) === subjectOf(accept)) ??
    false;
  if (!steering)
    return (
      isAccepted && (
        <Badge tone="good" className="ml-2.5">
          <Check /> Accepted
        </Badge>
      )
    );
  return (
    <>
      <Button
        size="sm"
        variant="ghost"
        aria-label={`Accept: ${action}`}
        aria-pressed={isAccepted}
        className="aria-pressed:text-good"
        onClick={() =>
          isAccepted
            ? steering.steer(`Take back “${action}”`, { without: [accept] })
            : steering.steer(`Accept “${action}”`, { decisions: [accept] })
        }
      >
        <Check /> {isAccepted ? "Accepted" : "Accept"}
      </Button>
      <Button
        size="sm"
        variant="ghost"
        aria-label={`Reject: ${action}`}
        onClick={(event) => {
          keepFocusInPanel(event);
          steering.steer(`Reject “${action}”`, { decisions: [{ kind: "reject", change }] });
        }}
      >
        <X /> Reject
      </Button>
    </>
  );
}
