import { notFound } from "next/navigation";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { PRIVATE } from "@/app/_server/headers";
import { isId } from "@/lib/server/ids";
import { findRunningSolve } from "@/lib/server/results/solving";
import { readScenarioVersion } from "@/lib/server/scenarios/version";

/**
 * The version for an open screen to catch up with, or null while a solve is about to bring another.
 * A route and not an action, since a browser sends its actions one at a time and a drop must not wait.
 */
export async function GET(
  _request: Request,
  { params }: Pick<ProjectProps<{ scenarioId: string }>, "params">,
): Promise<Response> {
  const access = await requireViewer(params);
  const { scenarioId } = await params;
  if (!isId(scenarioId)) notFound();
  const version = (await readScenarioVersion(access, scenarioId)) ?? notFound();
  const isSolving = await findRunningSolve(access, scenarioId);
  return Response.json(isSolving ? null : version, { headers: PRIVATE });
}
