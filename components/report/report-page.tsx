import { ChevronRight, FileText, Network } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { ChangeSentences } from "@/components/result/improve/change-sentences";
import { MissedTable } from "@/components/result/missed-table";
import { AgainstToday } from "@/components/result/today/against-today";
import { StudyOutcome } from "@/components/studies/study-outcome";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { conflictWarning, headlineOf } from "@/lib/analysis/figures/summary";
import type { Settings } from "@/lib/plan/schema";
import { countOf, formatNumber } from "@/lib/plan/words";
import { maxChangesOf } from "@/lib/rules/improve";
import type { ProjectScope, ViewerAccess } from "@/lib/server/access/scopes";
import type { Excerpt } from "@/lib/server/reports/excerpt";
import { findReport, type Report } from "@/lib/server/reports/reads";
import { Overview } from "./overview";
import { PrintButton } from "./print-button";
import "./print.css";
import { ReportMenus } from "./report-menus";
import { ReportThreads } from "./report-threads";
import { StepList } from "./step-list";

/** The same for a member of the project and for anyone with the link, but for the comments. */
export async function ReportPage({
  scope,
  map,
}: {
  scope: ViewerAccess | ProjectScope;
  /** The address of the site map, for a reader who cannot open the Plan. */
  map?: string;
}): Promise<ReactElement> {
  const report = await findReport(scope);
  return (
    <main id="main" className="mx-auto w-full max-w-5xl sm:p-6 print:max-w-none print:p-0">
      {report ? (
        <Sheet
          report={report}
          outcome={<StudyOutcome scope={scope} scenarioId={report.scenarioId} />}
          map={map ?? `/projects/${scope.projectId}/scenarios/${report.scenarioId}`}
        />
      ) : (
        <EmptyState icon={<FileText />} heading="h1" title="There is no report yet">
          It appears here once the web team has published a scenario.
        </EmptyState>
      )}
    </main>
  );
}

function Sheet({
  report,
  outcome,
  map,
}: {
  report: Report;
  outcome: ReactNode;
  map: string;
}): ReactElement {
  const { project, summary, missed, steps, threads } = report;
  const conflicts = conflictWarning(summary);
  return (
    <article className="space-y-8 bg-surface p-4 sm:rounded-xl sm:border sm:p-10 sm:shadow-xs print:[zoom:0.85] print:border-0 print:p-0 print:shadow-none print:[&_:is(td,th)]:py-1.5">
      <header className="flex flex-wrap items-start justify-between gap-4 border-b pb-6">
        <div className="min-w-0 wrap-anywhere">
          <p className="font-medium text-accent">Navigation plan</p>
          <h1 className="mt-1 text-3xl font-semibold tracking-tight">{project.name}</h1>
          <p className="mt-2 text-muted">
            Scenario “{report.scenarioName}”, solved <LocalTime value={report.solvedAt} />
            {project.site && ` · ${project.site}`}
          </p>
        </div>
        <div className="flex gap-2 print:hidden">
          <ButtonLink variant="primary" prefetch={false} href={map}>
            <Network /> Site map
          </ButtonLink>
          <PrintButton />
        </div>
      </header>
      {conflicts && <Notice tone="bad" title={conflicts} />}
      {report.stale && (
        <Notice tone="warn" title="This report is out of date">
          Pages, limits or settings have changed since the scenario was solved.
        </Notice>
      )}
      {outcome}
      <Overview report={report} />

      <div className="divide-y border-y print:border-0">
        <Part title="How it was worked out">
          <p>{headlineOf(summary).verdict}</p>
          <p className="text-muted">
            {summary.limits > 0 &&
              "A page’s limit is the most clicks that it should be from the home page, and its penalty says how much missing that matters. "}
            {describeSettings(report.settings)}
          </p>
        </Part>
        {report.changes.length > 0 && (
          <Part title="What each change gains">
            <ChangeSentences changes={report.changes} />
          </Part>
        )}
        <Part title="Today and planned">
          <AgainstToday comparison={report.comparison} forPrint />
        </Part>
        {missed.total > 0 && (
          <Part title="Pages that miss their limit" excerpt={missed}>
            <MissedTable pages={missed.items} />
          </Part>
        )}
        <Part title="The planned menus">
          <ReportMenus home={report.menus} />
        </Part>
        <Part title="All changes to make" excerpt={steps}>
          {steps.total > 0 ? (
            <StepList sentences={steps.items} />
          ) : (
            <p className="text-muted">None: today’s menus are already the planned ones.</p>
          )}
        </Part>
        {threads.total > 0 && (
          <Part title="Comments" excerpt={threads}>
            <ReportThreads threads={threads.items} />
          </Part>
        )}
      </div>
    </article>
  );
}

interface PartProps {
  title: string;
  excerpt?: Excerpt<unknown>;
  children: ReactNode;
}

/** Folded until a reader wants it. Only the parts that are unfolded are printed. */
function Part({ title, excerpt, children }: PartProps): ReactElement {
  return (
    <details className="group space-y-4 open:pb-6 print:border-0 print:not-open:hidden">
      <summary className="m-0 flex list-none break-after-avoid items-center gap-2 py-3">
        <ChevronRight className="text-muted group-open:rotate-90 print:hidden" />
        <h2 className="text-base font-semibold">{title}</h2>
        {excerpt && <span className="text-muted">{formatNumber(excerpt.total)}</span>}
      </summary>
      {children}
      {excerpt && excerpt.total > excerpt.items.length && (
        <p className="text-muted">
          These are the first {formatNumber(excerpt.items.length)} of {formatNumber(excerpt.total)}.
          The web team has the whole list.
        </p>
      )}
    </details>
  );
}

function describeSettings(settings: Settings): string {
  const { layout, homeWidth, menuWidth, promotions } = settings;
  if (layout === "improve")
    return `The plan keeps today’s menus, with at most ${countOf(maxChangesOf(settings), "change")}.`;
  const widths = `The main menu holds up to ${formatNumber(homeWidth)} entries, and other menus up to ${formatNumber(menuWidth)}.`;
  if (layout === "free") return `${widths} Pages may go anywhere, whatever their section.`;
  if (!promotions[0]) return `${widths} Every page stays in its own section.`;
  return `${widths} Up to ${countOf(promotions[0], "entry", "entries")} may be promoted to the main menu from further down.`;
}
