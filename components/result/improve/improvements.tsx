"use client";

import { use, useMemo, type ReactElement } from "react";
import { CommentButton } from "@/components/comments/comment-button";
import type { Steering } from "@/components/map/edit/use-steering";
import { SessionContext } from "@/components/scenarios/use-scenario";
import { Paged } from "@/components/ui/paged";
import { describeChanges } from "@/lib/analysis/changes/describe-changes";
import type { Curve } from "@/lib/analysis/figures/summary";
import { maxChangesOf } from "@/lib/rules/improve";
import { PanelSection } from "../panel-section";
import type { Solved } from "../use-solved";
import { ChangeSentences } from "./change-sentences";
import { GainCurve } from "./gain-curve";
import { Verdict } from "./verdict";

/** With fewer points than this, a curve says nothing that the list of changes does not. */
const LEAST_FOR_A_CURVE = 3;

interface ImprovementsProps {
  solved: Solved;
  curve: Curve;
  /** None for a viewer. */
  steering: Steering | undefined;
}

/** The advised changes to today's menus, and what each further one gains. */
export function Improvements({
  solved,
  curve,
  steering,
}: ImprovementsProps): ReactElement | undefined {
  const session = use(SessionContext);
  const changes = useMemo(() => describeChanges(solved.plan, solved.result), [solved]);
  const hasCurve = curve.points.some((point) => point.changes >= LEAST_FOR_A_CURVE);
  if (!session || (changes.length === 0 && !hasCurve)) return undefined;
  return (
    <PanelSection title="Changes">
      {hasCurve && (
        <GainCurve
          curve={curve}
          value={maxChangesOf(session.controls.settings)}
          onChange={steering && ((maxChanges) => session.change({ maxChanges }))}
        />
      )}
      {changes.length > 0 && (
        <Paged noun="changes" items={changes} size={10}>
          {(shown) => (
            <ChangeSentences
              changes={shown}
              actionsFor={(change) => (
                <>
                  <Verdict plan={solved.plan} change={change} steering={steering} />
                  <CommentButton isChange path={change.path} title={change.action} />
                </>
              )}
            />
          )}
        </Paged>
      )}
    </PanelSection>
  );
}
