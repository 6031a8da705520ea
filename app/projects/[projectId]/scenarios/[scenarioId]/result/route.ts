import { notFound } from "next/navigation";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { PRIVATE } from "@/app/_server/headers";
import { InputError } from "@/lib/plan/errors";
import { isId } from "@/lib/server/ids";
import { readStoredResult } from "@/lib/server/results/reads";

/**
 * A result and its plan, gzipped as they are stored. The browser unpacks them, so a site of any size
 * costs the server one query; and they come as one reply, so they always belong together.
 */
export async function GET(
  _request: Request,
  { params }: Pick<ProjectProps<{ scenarioId: string }>, "params">,
): Promise<Response> {
  const access = await requireViewer(params);
  const { scenarioId } = await params;
  if (!isId(scenarioId)) notFound();
  const stored = await readStoredResult(access, scenarioId).catch((error: unknown) => {
    if (error instanceof InputError) notFound();
    throw error;
  });

  const parts = new FormData();
  parts.set("plan", new Blob([stored.plan]));
  parts.set("result", new Blob([stored.result]));
  return new Response(parts, { headers: PRIVATE });
}
