import { Check } from "lucide-react";
import { useState, type ReactElement } from "react";
import { answerPlanAction } from "@/app/owner/[token]/actions";
import { TextForm } from "@/components/comments/text-form";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { useToastAction } from "@/components/ui/use-action";
import type { Question } from "@/lib/server/publishing/reads";

/** Asks an owner whether they agree to the published plan. */
export function AnswerPanel({
  token,
  question: { scenarioId, answer },
}: {
  token: string;
  question: Question;
}): ReactElement {
  const [isObjecting, setObjecting] = useState(false);
  const agree = useToastAction(() =>
    answerPlanAction(token, { scenarioId, agrees: true, reason: "" }),
  );
  const title = answer
    ? `You ${answer.agrees ? "agree" : "object"} to this plan`
    : "Do you agree to this plan?";
  return (
    <Panel
      title={<span aria-live="polite">{title}</span>}
      description={
        answer
          ? "The web team can see your answer. You can still change it."
          : "The web team will see your answer."
      }
      actions={
        !isObjecting && (
          <>
            <Button
              variant={answer ? "secondary" : "primary"}
              aria-pressed={answer?.agrees === true}
              busy={agree.pending}
              onClick={() => agree.run()}
            >
              <Check /> Agree
            </Button>
            <Button onClick={() => setObjecting(true)}>Object…</Button>
          </>
        )
      }
    >
      {answer?.reason && (
        <p dir="auto" className="border-l-2 pl-3 wrap-anywhere whitespace-pre-line">
          {answer.agrees && (
            <span className="block text-xs text-muted">Your earlier objection</span>
          )}
          {answer.reason}
        </p>
      )}
      {isObjecting && (
        <TextForm
          label="What do you object to?"
          submit="Object"
          send={(reason) => answerPlanAction(token, { scenarioId, agrees: false, reason })}
          onClose={() => setObjecting(false)}
        />
      )}
    </Panel>
  );
}
