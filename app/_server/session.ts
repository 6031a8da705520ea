import { headers } from "next/headers";
import { cache } from "react";
import type { Planner } from "@/lib/server/access/planner";
import { findViewerAccess, type ViewerAccess } from "@/lib/server/access/scopes";
import { findPlanner } from "@/lib/server/auth/session";
import { isId } from "@/lib/server/ids";

/** Who is signed in, looked up once a request. */
export const currentPlanner = cache(async (): Promise<Planner | undefined> =>
  findPlanner(await headers()),
);

/** The signed-in planner's access to a project, if they have any. */
export const currentAccess = cache(
  async (projectId: unknown): Promise<ViewerAccess | undefined> => {
    const planner = await currentPlanner();
    return planner && isId(projectId) ? findViewerAccess(planner, projectId) : undefined;
  },
);
