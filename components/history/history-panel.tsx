import Link from "next/link";
import type { ReactElement } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { countOf } from "@/lib/plan/words";
import type { ChangedScenario, History } from "@/lib/server/history/reads";
import { TakeBack } from "./take-back";

const LINES_SHOWN = 5;

interface HistoryPanelProps {
  projectId: string;
  /** The one page that it is about, and that page's path. */
  page: { id: number; title: string } | undefined;
  path: string | undefined;
  history: History;
  canEdit: boolean;
}

export function HistoryPanel({
  projectId,
  page,
  path,
  history,
  canEdit,
}: HistoryPanelProps): ReactElement {
  const { changes, hasOlder, seen } = history;
  const pathname = `/projects/${projectId}/activity`;
  return (
    <Panel
      title="History"
      description={changes.length === 0 && "Nothing has changed since the project began."}
    >
      {changes.length > 0 && (
        <ol aria-label="History" className="-my-3 divide-y">
          {changes.map((change) => {
            const { revision, authorName, action, madeAt, pages, pageCount, scenario, lines } =
              change;
            return (
              <li key={revision} className="flex items-start gap-3 py-3">
                <div className="grid min-w-0 flex-1 gap-1 wrap-anywhere">
                  <p>
                    <b className="font-medium">{authorName}</b> {action}{" "}
                    {scenario && <ScenarioName projectId={projectId} scenario={scenario} />}{" "}
                    <span className="block text-xs text-muted">
                      <LocalTime value={madeAt} />
                    </span>
                  </p>
                  <Lines lines={scenario?.lines ?? lines} />
                  {pages.map((changed) => (
                    <p key={changed.path} className="text-xs">
                      {!page && (
                        <>
                          <Link
                            prefetch={false}
                            href={{ pathname, query: { page: changed.path } }}
                            className="underline"
                          >
                            {changed.name ?? changed.path}
                          </Link>{" "}
                        </>
                      )}
                      {changed.differences.join(" · ")}
                    </p>
                  ))}
                  {pageCount > pages.length && (
                    <p className="text-xs text-muted">
                      And {countOf(pageCount - pages.length, "more page")}
                    </p>
                  )}
                </div>
                {canEdit && (
                  <TakeBack projectId={projectId} change={change} page={page} seen={seen} />
                )}
              </li>
            );
          })}
        </ol>
      )}
      {hasOlder && (
        <ButtonLink
          size="sm"
          className="self-start"
          href={{
            pathname,
            query: { ...(path && { page: path }), before: changes.at(-1)?.revision },
          }}
        >
          Older changes
        </ButtonLink>
      )}
    </Panel>
  );
}

function ScenarioName({
  projectId,
  scenario: { id, name },
}: {
  projectId: string;
  scenario: ChangedScenario;
}): ReactElement {
  if (!id) return <span>{name}</span>;
  return (
    <Link prefetch={false} href={`/projects/${projectId}/scenarios/${id}`} className="underline">
      {name}
    </Link>
  );
}

function Lines({ lines }: { lines: string[] }): ReactElement[] {
  const more = lines.length - LINES_SHOWN;
  const shown = more > 1 ? [...lines.slice(0, LINES_SHOWN), `And ${more} more`] : lines;
  return shown.map((line, index) => (
    <p key={index} className="text-xs">
      {line}
    </p>
  ));
}
