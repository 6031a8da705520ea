import type { ReactElement } from "react";
import { canEdit, type ViewerAccess } from "@/lib/server/access/scopes";
import { isReportShared } from "@/lib/server/reports/reads";
import { OpenReport, ShareButton } from "./share-dialog";

/** An editor can share the report. A viewer can only open it. */
export async function ShareReport({ access }: { access: ViewerAccess }): Promise<ReactElement> {
  const { projectId } = access;
  if (!canEdit(access)) return <OpenReport projectId={projectId} />;
  return <ShareButton projectId={projectId} isShared={await isReportShared(access)} />;
}
