import { redirect } from "next/navigation";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { findDraftScenarioId } from "@/lib/server/scenarios/reads";

/** The table of pages is a view of the Plan. It opens in a scenario that follows the pages, if there is one. */
export default async function PagesPage({ params, searchParams }: ProjectProps): Promise<never> {
  const access = await requireViewer(params);
  const { owner } = await searchParams;
  const query = new URLSearchParams({ view: "table", ...(typeof owner === "string" && { owner }) });
  const id = await findDraftScenarioId(access);
  redirect(`/projects/${access.projectId}/scenarios${id ? `/${id}?${query}` : ""}`);
}
