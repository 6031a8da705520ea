import { use } from "react";
import { decideAction } from "@/app/projects/[projectId]/scenarios/[scenarioId]/result/actions";
import { SessionContext } from "@/components/scenarios/use-scenario";
import type { Decision } from "@/lib/plan/decisions";
import type { ResultSource } from "../use-solved";

export type Decide = (decisions: Decision[]) => void;

/** Stores decisions, and brings the layout that is solved around them to the screen. */
export function useDecide({ projectId, scenarioId }: ResultSource): Decide {
  const session = use(SessionContext);
  return (decisions) => session?.follow(() => decideAction(projectId, { scenarioId, decisions }));
}
