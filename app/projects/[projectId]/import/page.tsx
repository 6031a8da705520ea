import type { Metadata } from "next";
import type { ReactElement } from "react";
import { requireEditor, type ProjectProps } from "@/app/_server/guards";
import { MergeImport } from "@/components/import/merge-import";
import { Screen } from "@/components/shell/screen";
import { readProject } from "@/lib/server/projects/reads";

export const metadata: Metadata = { title: "Import · Clickplan" };

export default async function ImportPage({ params }: ProjectProps): Promise<ReactElement> {
  const project = await readProject(await requireEditor(params));
  return (
    <Screen
      title="Import"
      description="Bring newer files into this project. You see what would change before anything is saved."
    >
      <MergeImport projectId={project.id} hasSite={project.site !== null} />
    </Screen>
  );
}
