import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { PRIVATE } from "@/app/_server/headers";
import { readPageUpdate } from "@/lib/server/pages/reads";

/** All of a project's pages. A route and not an action, so that the browser can preload it. */
export async function GET(
  _request: Request,
  { params }: Pick<ProjectProps, "params">,
): Promise<Response> {
  return Response.json(await readPageUpdate(await requireViewer(params)), { headers: PRIVATE });
}
