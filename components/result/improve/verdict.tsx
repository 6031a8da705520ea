import { Check, X } from "lucide-react";
import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import type { DescribedChange } from "@/lib/analysis/changes/describe-changes";
import { subjectOf } from "@/lib/plan/decisions";
import type { Plan } from "@/lib/plan/schema";
import type { Decide } from "../steer/use-decide";

interface VerdictProps {
  plan: Plan;
  change: DescribedChange;
  /** None for a viewer. */
  decide: Decide | undefined;
}

/** Accepts or rejects one change. The list of decisions takes either back. */
export function Verdict({
  plan,
  change: { kind, path, menu, action },
  decide,
}: VerdictProps): ReactElement | undefined {
  const change = { kind, path, menu };
  const subject = subjectOf({ kind: "accept", change });
  if (plan.decisions?.some((one) => one.kind === "accept" && subjectOf(one) === subject)) {
    return (
      <Badge tone="good">
        <Check /> Accepted
      </Badge>
    );
  }
  return (
    decide && (
      <>
        <Button
          size="sm"
          variant="ghost"
          aria-label={`Accept: ${action}`}
          onClick={() => decide([{ kind: "accept", change }])}
        >
          <Check /> <span className="max-md:hidden">Accept</span>
        </Button>
        <Button
          size="sm"
          variant="ghost"
          aria-label={`Reject: ${action}`}
          onClick={() => decide([{ kind: "reject", change }])}
        >
          <X /> <span className="max-md:hidden">Reject</span>
        </Button>
      </>
    )
  );
}
