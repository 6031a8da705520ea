import type { Metadata } from "next";
import type { ReactElement } from "react";
import * as z from "zod";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { CommentsPanel } from "@/components/comments/comments-panel";
import { HistoryPanel } from "@/components/history/history-panel";
import { Screen } from "@/components/shell/screen";
import { ButtonLink } from "@/components/ui/button";
import { pathSchema } from "@/lib/plan/values";
import { canEdit } from "@/lib/server/access/scopes";
import { findPage, readHistory } from "@/lib/server/history/reads";

export const metadata: Metadata = { title: "Activity" };

const querySchema = z.object({
  page: pathSchema.optional().catch(undefined),
  before: z.coerce.number().pipe(z.int32()).optional().catch(undefined),
});

export default async function ActivityPage(props: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(props.params);
  const { projectId } = access;
  const { page: wanted, before } = querySchema.parse(await props.searchParams);
  const page = wanted ? await findPage(access, wanted) : undefined;
  const path = page && wanted;
  return (
    <Screen
      title={page ? `Activity on ${page.title}` : "Activity"}
      description="What planners and owners have said, and who changed what."
      actions={
        page && <ButtonLink href={`/projects/${projectId}/activity`}>Whole project</ButtonLink>
      }
    >
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
        <CommentsPanel path={path} />
        <HistoryPanel
          projectId={projectId}
          page={page}
          path={path}
          history={await readHistory(access, { pageId: page?.id, before })}
          canEdit={canEdit(access)}
        />
      </div>
    </Screen>
  );
}
