import { Network, Play } from "lucide-react";
import type { ReactElement } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/spinner";
import { countOf } from "@/lib/plan/words";
import type { ScenarioSession } from "./use-scenario";

interface UnsolvedProps {
  project: { id: string; pageCount: number };
  session: ScenarioSession;
  editable: boolean;
}

export function Unsolved({ project, session, editable }: UnsolvedProps): ReactElement {
  const pages = <ButtonLink href={`/projects/${project.id}/pages`}>Go to the pages</ButtonLink>;
  const solve = (
    <Button variant="primary" size="lg" busy={session.busy} onClick={session.solve}>
      <Play />
      Solve
    </Button>
  );
  return (
    <Card className="sm:py-12">
      {project.pageCount === 0 ? (
        <EmptyState icon={<Network />} title="There are no pages to arrange" actions={pages}>
          Add or import pages, and then come back to solve.
        </EmptyState>
      ) : session.job && session.busy ? (
        <Loading>Arranging the menus of {countOf(project.pageCount, "page")}…</Loading>
      ) : (
        <EmptyState icon={<Network />} title="Not solved yet" actions={editable && solve}>
          Solving arranges the {countOf(project.pageCount, "page")} into the menus that cost the
          least in missed limits. No address changes.
        </EmptyState>
      )}
    </Card>
  );
}
