"use client";

import { use, useMemo, type ReactElement } from "react";
import { CommentButton } from "@/components/comments/comment-button";
import { SessionContext } from "@/components/scenarios/use-scenario";
import { Paged } from "@/components/ui/paged";
import { describeChanges } from "@/lib/analysis/changes/describe-changes";
import type { Curve } from "@/lib/analysis/figures/summary";
import { maxChangesOf } from "@/lib/rules/improve";
import { useDecide } from "../steer/use-decide";
import { useSolved, type ResultSource } from "../use-solved";
import { ChangeSentences } from "./change-sentences";
import { GainCurve } from "./gain-curve";
import { Verdict } from "./verdict";

interface ImprovementsProps {
  source: ResultSource;
  curve: Curve;
  canEdit: boolean;
}

/** What each further change to today's menus gains, and the changes themselves. */
export function Improvements({
  source,
  curve,
  canEdit,
}: ImprovementsProps): ReactElement | undefined {
  const session = use(SessionContext);
  const { data: solved } = useSolved(source);
  const decide = useDecide(source);
  const changes = useMemo(
    () => (solved ? describeChanges(solved.plan, solved.result) : []),
    [solved],
  );
  if (!session || curve.points.every((point) => point.changes === 0)) return undefined;
  return (
    <div className="mt-4 grid grid-cols-1 gap-4 border-t pt-4">
      <GainCurve
        curve={curve}
        value={maxChangesOf(session.controls.settings)}
        onChange={canEdit ? (maxChanges) => session.change({ maxChanges }) : undefined}
      />
      {solved && changes.length > 0 && (
        <Paged noun="changes" items={changes} size={10}>
          {(shown) => (
            <ChangeSentences
              changes={shown}
              actionsFor={(change) => (
                <>
                  <Verdict
                    plan={solved.plan}
                    change={change}
                    decide={canEdit ? decide : undefined}
                  />
                  <CommentButton isChange path={change.path} title={change.action} />
                </>
              )}
            />
          )}
        </Paged>
      )}
    </div>
  );
}
