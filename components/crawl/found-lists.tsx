"use client";

import { useState, type ReactElement } from "react";
import { startCrawlAction } from "@/app/projects/[projectId]/site/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { Select } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { FoundList, ListRole } from "@/lib/crawl/learn/found-lists";
import { countOf, formatChange } from "@/lib/plan/words";
import type { CrawlRequest } from "@/lib/server/crawls/schema";

const ROLES: Record<ListRole, string> = {
  main: "Main menu",
  utility: "Utility strip",
  footer: "Footer",
  none: "None of these",
};

interface FoundListsProps {
  projectId: string;
  lists: FoundList[];
  /** The crawl to repeat. None for a viewer, or while another is under way. */
  again: CrawlRequest | undefined;
}

/** The lists of links that the crawl found, and what a planner says each is. */
export function FoundLists({ projectId, lists, again }: FoundListsProps): ReactElement {
  const [chosen, setChosen] = useState<Record<string, ListRole>>({});
  const { run, pending, failure } = useAction(startCrawlAction);
  const kept = Object.fromEntries(
    lists.flatMap(({ key, role, isChosen }) => (isChosen ? [[key, role]] : [])),
  );
  const isChanged = lists.some(({ key, role }) => (chosen[key] ?? role) !== role);
  const crawlWith = (roles: Record<string, ListRole>): void =>
    again && run(projectId, { ...again, choices: { lists: roles } });
  return (
    <Panel
      title="Which list is which"
      description="These lists of links stand on the site. Say which is which, and that holds for every later crawl and check."
    >
      <ul aria-label="Lists of links" className="grid gap-3">
        {lists.map(({ key, role, isChosen, labels, links, trace, rule }, at) => (
          <li key={at} className="flex flex-wrap items-start gap-x-4 gap-y-2 border-t pt-3">
            <div className="min-w-0 flex-1 basis-64 wrap-anywhere">
              <p>{labels.join(" · ")}</p>
              <details className="text-xs text-muted">
                <summary className="cursor-pointer py-1">
                  {countOf(links, "link")}. {isChosen ? "A planner chose this." : "Why this?"}
                </summary>
                {rule && <p>It {rule}.</p>}
                {trace.map(({ feature, says, points }) => (
                  <p key={feature}>
                    It {says} ({formatChange(points) || 0} as the main menu).
                  </p>
                ))}
              </details>
            </div>
            <Select
              aria-label={`The list that starts with ${labels[0]}`}
              value={chosen[key] ?? role}
              disabled={!again}
              onChange={({ target }) => setChosen({ ...chosen, [key]: target.value as ListRole })}
            >
              {Object.entries(ROLES).map(([value, name]) => (
                <option key={value} value={value}>
                  {name}
                </option>
              ))}
            </Select>
          </li>
        ))}
      </ul>
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      {again && (
        <div className="flex flex-wrap justify-end gap-2">
          {Object.keys(kept).length > 0 && (
            <Button disabled={pending} onClick={() => crawlWith({})}>
              Forget my choices, and crawl
            </Button>
          )}
          <Button
            variant="primary"
            busy={pending}
            disabled={!isChanged}
            onClick={() => crawlWith({ ...kept, ...chosen })}
          >
            Crawl with these choices
          </Button>
        </div>
      )}
    </Panel>
  );
}
