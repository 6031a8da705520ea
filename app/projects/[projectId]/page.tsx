import { redirect } from "next/navigation";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { startOf } from "@/app/_server/start";

export default async function ProjectPage({ params }: ProjectProps): Promise<never> {
  redirect(await startOf(await requireViewer(params)));
}
