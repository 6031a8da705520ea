import type { ReactElement } from "react";
import { Notice } from "@/components/ui/notice";
import type { ProjectScope } from "@/lib/server/access/scopes";
import { readStudyOutcome } from "@/lib/server/studies/outcome";

/** What a tree test showed of a scenario's menus. Nothing if there has been none. */
export async function StudyOutcome({
  scope,
  scenarioId,
}: {
  scope: ProjectScope;
  scenarioId: string;
}): Promise<ReactElement | undefined> {
  const outcome = await readStudyOutcome(scope, scenarioId);
  return outcome ? <Notice title="Tested on people">{outcome}</Notice> : undefined;
}
