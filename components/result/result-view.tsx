import type { ReactElement } from "react";
import { Preload } from "@/components/shell/preload";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { conflictWarning, curveOf, type ResultSummary } from "@/lib/analysis/figures/summary";
import { isArrangement } from "@/lib/plan/decisions";
import type { ViewerAccess } from "@/lib/server/access/scopes";
import { listDecisions } from "@/lib/server/decisions/reads";
import { inForce } from "@/lib/server/scenarios/decisions";
import { ConflictReasons } from "./explanations";
import { FirstResult } from "./first-result";
import { Headline } from "./headline";
import { Improvements } from "./improve/improvements";
import { ResultTabs } from "./result-tabs";
import { DecisionList } from "./steer/decision-list";

interface ResultViewProps {
  access: ViewerAccess;
  scenarioId: string;
  /** False for a viewer, and for everyone if the scenario is published. */
  canEdit: boolean;
  result: { summary: ResultSummary; solvedAt: Date; factsRevision: number };
}

/** A scenario's stored result. The headline comes with the page, and the browser fetches the rest. */
export async function ResultView({
  access,
  scenarioId,
  result,
  canEdit,
}: ResultViewProps): Promise<ReactElement> {
  const { projectId } = access;
  const { summary, factsRevision } = result;
  const source = { projectId, scenarioId, solvedAt: result.solvedAt.getTime(), factsRevision };
  const decisions = await listDecisions(access, scenarioId);
  const arranged = inForce(decisions.map(({ decision }) => decision)).filter(isArrangement);
  const curve = curveOf(summary);
  const conflicts = conflictWarning(summary);
  return (
    <div key={scenarioId} className="grid min-w-0 grid-cols-1 gap-4">
      <Preload address={`/projects/${projectId}/scenarios/${scenarioId}/result`} />
      {conflicts && (
        <Notice tone="bad" title={conflicts}>
          <ConflictReasons {...source} />
        </Notice>
      )}
      <Card className="p-4 sm:px-5">
        {summary.optimal && summary.limits === 0 && !summary.clicks ? (
          <FirstResult source={source} isImprove={Boolean(summary.curve)} canEdit={canEdit} />
        ) : (
          <Headline summary={summary} />
        )}
        {curve && <Improvements source={source} curve={curve} canEdit={canEdit} />}
      </Card>
      <Card>
        <ResultTabs source={source} arranged={arranged} canEdit={canEdit} />
      </Card>
      {decisions.length > 0 && (
        <DecisionList source={source} decisions={decisions} canEdit={canEdit} />
      )}
    </div>
  );
}
