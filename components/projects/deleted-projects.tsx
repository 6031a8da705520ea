"use client";

import { Undo2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { purgeProjectAction, restoreProjectAction } from "@/app/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { useToastAction } from "@/components/ui/use-action";
import { countOf } from "@/lib/plan/words";
import type { ProjectListing } from "@/lib/server/projects/reads";

export function DeletedProjects({ projects }: { projects: ProjectListing[] }): ReactElement {
  return (
    <Panel
      title="Deleted projects"
      description="These are kept whole until you remove them for good. Their private links are off."
    >
      <ul>
        {projects.map((project) => (
          <DeletedProject key={project.id} project={project} />
        ))}
      </ul>
    </Panel>
  );
}

function DeletedProject({ project }: { project: ProjectListing }): ReactElement {
  const [isPurging, setPurging] = useState(false);
  const restore = useToastAction(restoreProjectAction);
  return (
    <li className="flex flex-wrap items-center gap-2 border-t py-3 last:pb-0">
      <div className="min-w-0 flex-1 basis-48">
        <p className="font-medium wrap-anywhere">{project.name}</p>
        <p className="text-xs text-muted">{countOf(project.counts.pages, "page")}</p>
      </div>
      <Button size="sm" busy={restore.pending} onClick={() => restore.run(project.id)}>
        <Undo2 />
        Restore
      </Button>
      <Button size="sm" variant="ghost" onClick={() => setPurging(true)}>
        Remove for good
      </Button>
      {isPurging && (
        <ConfirmDialog
          title={`Remove “${project.name}” for good?`}
          confirm="Remove for good"
          action={() => purgeProjectAction(project.id)}
          onClose={() => setPurging(false)}
        >
          Its pages, owners’ entries, scenarios and results go with it. This cannot be undone.
        </ConfirmDialog>
      )}
    </li>
  );
}
