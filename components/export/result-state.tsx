import { ProvenMark } from "@/components/result/headline";
import type { ReactElement } from "react";
import { ButtonLink } from "@/components/ui/button";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { conflictWarning, hasNothingToGoBy, headlineOf } from "@/lib/analysis/figures/summary";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";

interface ResultStateProps {
  result: ScenarioInfo["result"];
  /** The scenario's own screen, where it is solved. */
  href: string;
  canSolve: boolean;
}

/** What the files would hold, and any reason to think twice before publishing them. */
export function ResultState({ result, href, canSolve }: ResultStateProps): ReactElement {
  const open = (
    <ButtonLink href={href} size="sm">
      Open the scenario
    </ButtonLink>
  );
  const solveIt = canSolve ? "Solve it" : "Ask an editor to solve it";
  if (!result) {
    return (
      <Notice title="This scenario has not been solved yet." actions={open}>
        {solveIt}, and its menus can be exported here.
      </Notice>
    );
  }

  const { summary, solvedAt, stale } = result;
  const { outcome, verdict } = headlineOf(summary);
  const conflicts = conflictWarning(summary);
  const tone = conflicts ? "bad" : summary.optimal ? "good" : "warn";
  return (
    <>
      {stale && (
        <Notice tone="warn" title="This result is stale." actions={open}>
          The scenario has changed since it was solved on <LocalTime value={solvedAt} />, and these
          files hold the menus from then. {solveIt} again to bring them up to date.
        </Notice>
      )}
      {!((stale || hasNothingToGoBy(summary)) && tone === "good") && (
        <Notice
          tone={tone}
          title={conflicts ? `${conflicts} ${outcome}` : outcome}
          actions={!stale && open}
        >
          {summary.optimal && (summary.limits > 0 || summary.clicks) ? (
            <ProvenMark>{verdict}</ProvenMark>
          ) : (
            verdict
          )}
        </Notice>
      )}
    </>
  );
}
