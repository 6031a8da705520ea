import { Download } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { DeletePanel } from "@/components/settings/delete-panel";
import { DetailsPanel } from "@/components/settings/details-panel";
import { MembersPanel } from "@/components/settings/members-panel";
import { Screen } from "@/components/shell/screen";
import { buttonClass } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { canEdit } from "@/lib/server/access/scopes";
import { listInvitations } from "@/lib/server/members/invitations";
import { listMembers } from "@/lib/server/members/members";
import { readProject } from "@/lib/server/projects/reads";

export const metadata: Metadata = { title: "Settings" };

export default async function SettingsPage({ params }: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(params);
  const project = await readProject(access);
  return (
    <Screen title="Settings" width="narrow">
      <DetailsPanel project={project} canEdit={canEdit(access)} />
      <MembersPanel
        projectId={project.id}
        plannerId={access.planner.id}
        canEdit={canEdit(access)}
        members={await listMembers(access)}
        invitations={canEdit(access) ? await listInvitations(access) : []}
      />
      <Panel
        title="Project file"
        description="Pages, owners, scenarios and results in one file, to keep or to open in another Clickplan. It holds no accounts or links."
        actions={
          <a href={`/projects/${project.id}/project-file`} download className={buttonClass()}>
            <Download /> Download
          </a>
        }
      />
      {canEdit(access) && <DeletePanel project={project} />}
    </Screen>
  );
}
