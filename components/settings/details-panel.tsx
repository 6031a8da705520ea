"use client";

import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { toast } from "sonner";
import { changeProjectDetailsAction } from "@/app/projects/[projectId]/settings/actions";
import { ActionForm } from "@/components/ui/action-form";
import { Panel } from "@/components/ui/card";
import type { ProjectInfo } from "@/lib/server/projects/reads";

interface DetailsPanelProps {
  project: ProjectInfo;
  canEdit: boolean;
}

export function DetailsPanel({ project, canEdit }: DetailsPanelProps): ReactElement {
  const router = useRouter();
  if (!canEdit) {
    return <Panel title={project.name} description={project.site ?? "No site address yet."} />;
  }
  return (
    <Panel title="Project">
      <ActionForm
        fields={[
          { name: "name", label: "Name", defaultValue: project.name, autoComplete: "off" },
          {
            name: "site",
            label: "Site address",
            hint: "Exports put it in front of each page’s path. Leave it empty if the site does not exist yet.",
            defaultValue: project.site ?? "",
            placeholder: "https://www.example.org",
            inputMode: "url",
          },
        ]}
        action={(details) => changeProjectDetailsAction(project.id, details)}
        submit="Save"
        onDone={() => {
          // The name is in the layout, which a refresh from within the action can leave as it was.
          router.refresh();
          toast.success("Saved");
        }}
      />
    </Panel>
  );
}
