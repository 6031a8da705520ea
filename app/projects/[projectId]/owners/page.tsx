import type { Metadata } from "next";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { OwnersScreen } from "@/components/owners/owners-screen";
import { canEdit } from "@/lib/server/access/scopes";
import { readRound } from "@/lib/server/owners/reads";

export const metadata: Metadata = { title: "Owners" };

export default async function OwnersPage({ params }: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(params);
  const round = await readRound(access);
  return <OwnersScreen projectId={access.projectId} canEdit={canEdit(access)} round={round} />;
}
