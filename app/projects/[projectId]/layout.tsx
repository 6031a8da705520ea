import type { ReactElement, ReactNode } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { AccountMenu } from "@/components/account/account-menu";
import { CommentScope } from "@/components/comments/scope";
import { ProjectMenu } from "@/components/shell/project-menu";
import { ProjectNavigation } from "@/components/shell/project-navigation";
import { TopBar } from "@/components/shell/top-bar";
import { canEdit } from "@/lib/server/access/scopes";
import { readProject } from "@/lib/server/projects/reads";

export default async function ProjectLayout({
  params,
  children,
}: Pick<ProjectProps, "params"> & { children: ReactNode }): Promise<ReactElement> {
  const access = await requireViewer(params);
  const project = await readProject(access);
  return (
    <div className="flex min-h-dvh flex-col">
      <TopBar
        title={<ProjectMenu projectId={project.id} name={project.name} canEdit={canEdit(access)} />}
        navigation={<ProjectNavigation projectId={project.id} />}
        account={<AccountMenu planner={access.planner} />}
      />
      <CommentScope projectId={project.id} canEdit={canEdit(access)}>
        {children}
      </CommentScope>
    </div>
  );
}
