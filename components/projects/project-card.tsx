import Link from "next/link";
import type { ReactElement } from "react";
import { Card } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { countOf } from "@/lib/plan/words";
import type { ProjectListing } from "@/lib/server/projects/reads";

export function ProjectCard({ project }: { project: ProjectListing }): ReactElement {
  const { pages, owners, scenarios } = project.counts;
  const counts = [countOf(pages, "page"), countOf(owners, "owner"), countOf(scenarios, "scenario")];
  return (
    <Card className="relative flex flex-col p-5 hover:border-line-strong">
      <h2 className="text-base font-semibold wrap-anywhere">
        <Link
          href={`/projects/${project.id}`}
          prefetch={false}
          className="after:absolute after:inset-0"
        >
          {project.name}
        </Link>
      </h2>
      <p className="truncate text-muted">
        {project.site?.replace(/^https?:\/\//i, "") ?? "No address yet"}
      </p>
      <p className="mt-auto pt-5">{counts.join(" · ")}</p>
      <p className="mt-0.5 text-xs text-muted">
        Changed <LocalTime value={project.updatedAt} />
      </p>
    </Card>
  );
}
