import { FlaskConical } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { requireViewer, type ProjectProps } from "@/app/_server/guards";
import { Screen } from "@/components/shell/screen";
import { NewStudy } from "@/components/studies/new-study";
import { ReadResults } from "@/components/studies/read-results";
import { StudyStatus } from "@/components/studies/status";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { LocalTime } from "@/components/ui/local-time";
import { countOf, formatNumber } from "@/lib/plan/words";
import { canEdit } from "@/lib/server/access/scopes";
import { findWorkingScenario } from "@/lib/server/scenarios/working";
import { listSources, listStudies } from "@/lib/server/studies/reads";
import { TODAY } from "@/lib/server/studies/schema";

export const metadata: Metadata = { title: "Test · Clickplan" };

export default async function TestPage({ params }: ProjectProps): Promise<ReactElement> {
  const access = await requireViewer(params);
  const { projectId } = access;
  const [studies, sources, working] = await Promise.all([
    listStudies(access),
    listSources(access),
    findWorkingScenario(access),
  ]);
  const usual = sources.map(({ id }) => id).filter((id) => id === TODAY || id === working?.id);
  const actions = canEdit(access) && sources.length > 0 && (
    <>
      <ReadResults projectId={projectId} sources={sources} />
      <NewStudy
        projectId={projectId}
        sources={sources}
        initial={{ name: `Study ${studies.length + 1}`, sources: usual }}
      >
        New study
      </NewStudy>
    </>
  );
  return (
    <Screen
      title="Test"
      description="Give people tasks on the menus alone, and see where they look."
      actions={studies.length > 0 && actions}
    >
      <Card>
        {studies.length === 0 ? (
          <EmptyState icon={<FlaskConical />} title="No tree tests yet" actions={actions}>
            A short way is no use if the labels send people down another.{" "}
            {actions ? "Word a few tasks, and send one link." : "An editor can make one."}
          </EmptyState>
        ) : (
          <ul aria-label="Studies" className="divide-y">
            {studies.map(({ id, name, status, started, design, createdAt }) => (
              <li key={id} className="flex flex-wrap items-center gap-x-3 gap-y-1 p-4">
                <Link
                  href={`/projects/${projectId}/test/${id}`}
                  className="font-medium wrap-anywhere text-accent underline"
                >
                  {name}
                </Link>
                <StudyStatus status={status} />
                <span className="text-muted sm:ml-auto">
                  {countOf(design.tasks.length, "task")} · {formatNumber(started)} started · made{" "}
                  <LocalTime value={createdAt} />
                </span>
              </li>
            ))}
          </ul>
        )}
      </Card>
    </Screen>
  );
}
