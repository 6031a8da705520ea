import type { Metadata } from "next";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { PagesScreen } from "@/components/pages/pages-screen";
import { Preload } from "@/components/shell/preload";
import { canEdit } from "@/lib/server/access/scopes";

export const metadata: Metadata = { title: "Pages" };

export default async function PagesPage({
  params,
  searchParams,
}: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(params);
  const { projectId } = access;
  const { owner } = await searchParams;
  return (
    <>
      <Preload address={`/projects/${projectId}/pages/all`} />
      <PagesScreen
        key={projectId}
        projectId={projectId}
        canEdit={canEdit(access)}
        owner={typeof owner === "string" ? owner : undefined}
      />
    </>
  );
}
