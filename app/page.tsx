import { Network, Plus } from "lucide-react";
import type { Metadata } from "next";
import type { ReactElement } from "react";
import { AccountMenu } from "@/components/account/account-menu";
import { DeletedProjects } from "@/components/projects/deleted-projects";
import { ProjectCard } from "@/components/projects/project-card";
import { Screen } from "@/components/shell/screen";
import { TopBar } from "@/components/shell/top-bar";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { listProjects } from "@/lib/server/projects/reads";
import { requirePlanner } from "./_server/guards";

export const metadata: Metadata = { title: "Projects · Clickplan" };

export default async function ProjectsPage(): Promise<ReactElement> {
  const planner = await requirePlanner();
  const all = await listProjects(planner);
  const projects = all.filter(({ deletedAt }) => !deletedAt);
  const deleted = all.filter(({ deletedAt }) => deletedAt);
  const start = (
    <ButtonLink href="/projects/new" variant="primary">
      <Plus />
      New project
    </ButtonLink>
  );

  return (
    <>
      <TopBar account={<AccountMenu planner={planner} />} />
      <Screen title="Projects" actions={projects.length > 0 && start}>
        {projects.length > 0 ? (
          <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
            {projects.map((project) => (
              <li key={project.id} className="grid">
                <ProjectCard project={project} />
              </li>
            ))}
          </ul>
        ) : (
          <Card>
            <EmptyState icon={<Network />} title="No projects yet" actions={start}>
              A project is one website. Start from its address, its sitemap or a spreadsheet, or
              look around the example first.
            </EmptyState>
          </Card>
        )}
        {deleted.length > 0 && <DeletedProjects projects={deleted} />}
      </Screen>
    </>
  );
}
