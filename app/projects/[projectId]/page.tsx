import { redirect } from "next/navigation";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";

export default async function ProjectPage({ params }: ProjectProps): Promise<never> {
  const { projectId } = await requireViewer(params);
  redirect(`/projects/${projectId}/pages`);
}
