import type { ReactElement } from "react";
import { Preload } from "@/components/shell/preload";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { conflictWarning, type ResultSummary } from "@/lib/analysis/figures/summary";
import { canEdit, type ViewerAccess } from "@/lib/server/access/scopes";
import { ConflictReasons } from "./explanations";
import { FirstResult } from "./first-result";
import { Headline } from "./headline";
import { Improvements } from "./improve/improvements";
import { ResultTabs } from "./result-tabs";

interface ResultViewProps {
  access: ViewerAccess;
  scenarioId: string;
  result: { summary: ResultSummary; solvedAt: Date; factsRevision: number };
}

/** A scenario's stored result. The headline comes with the page, and the browser fetches the rest. */
export function ResultView({ access, scenarioId, result }: ResultViewProps): ReactElement {
  const { projectId } = access;
  const { summary, factsRevision } = result;
  const source = { projectId, scenarioId, solvedAt: result.solvedAt.getTime(), factsRevision };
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
          <FirstResult
            source={source}
            isImprove={Boolean(summary.curve)}
            canEdit={canEdit(access)}
          />
        ) : (
          <Headline summary={summary} />
        )}
        {summary.curve && (
          <Improvements source={source} curve={summary.curve} canEdit={canEdit(access)} />
        )}
      </Card>
      <Card>
        <ResultTabs source={source} canEdit={canEdit(access)} />
      </Card>
    </div>
  );
}
