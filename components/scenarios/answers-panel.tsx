import type { ReactElement } from "react";
import { PanelSection } from "@/components/result/panel-section";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { OwnerAnswer } from "@/lib/server/publishing/reads";

interface AnswersPanelProps {
  projectId: string;
  publishedAt: Date;
  /** Whether it is still the agreed plan. */
  stands: boolean;
  owners: OwnerAnswer[];
}

/** Who has agreed to a published plan, who objects, and who has yet to say. */
export function AnswersPanel({
  projectId,
  publishedAt,
  stands,
  owners,
}: AnswersPanelProps): ReactElement {
  const answered = owners.filter(({ answer }) => answer).length;
  const asked = owners.filter(({ hasLink, answer }) => hasLink || answer);
  const unasked = owners.length - asked.length;
  const tally =
    owners.length > 0
      ? `${formatNumber(answered)} of ${countOf(owners.length, "owner")} answered`
      : "This is the agreed plan";
  return (
    <PanelSection
      title={stands ? tally : "This plan has been withdrawn or replaced"}
      description={
        <>
          Frozen on <LocalTime value={publishedAt} />.{" "}
          {stands && "Owners’ links, the report, exports and checks of the live site follow it."}
        </>
      }
    >
      {stands && unasked > 0 && (
        <Notice
          tone="accent"
          actions={
            <ButtonLink size="sm" href={`/projects/${projectId}/owners`}>
              Go to Owners
            </ButtonLink>
          }
        >
          {countOf(unasked, "owner has", "owners have")} no link yet, and so cannot answer.
        </Notice>
      )}
      {asked.length > 0 && (
        <ul aria-label="Answers" className="grid grid-cols-1 items-start gap-2">
          {asked.map(({ name, answer }) => (
            <li key={name} className="rounded-lg border px-3 py-2 wrap-anywhere">
              <p className="flex items-center justify-between gap-3 font-medium">
                {name}{" "}
                {answer ? (
                  <Badge tone={answer.agrees ? "good" : "bad"}>
                    {answer.agrees ? "Agrees" : "Objects"}
                  </Badge>
                ) : (
                  <Badge>No answer yet</Badge>
                )}
              </p>
              {answer?.reason && (
                <p dir="auto" className="mt-1 whitespace-pre-line">
                  {answer.agrees && <span className="text-muted">Had objected: </span>}
                  {answer.reason}
                </p>
              )}
              {answer && (
                <p className="text-xs text-muted">
                  <LocalTime value={answer.answeredAt} />
                </p>
              )}
            </li>
          ))}
        </ul>
      )}
    </PanelSection>
  );
}
