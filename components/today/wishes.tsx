"use client";

import { Plus, X } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactElement } from "react";
import { readJobAction } from "@/app/projects/[projectId]/actions";
import { stateWishAction } from "@/app/projects/[projectId]/site/actions";
import { PageSearch } from "@/components/scenarios/page-search";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink, IconButton } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { Select } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { Spinner } from "@/components/ui/spinner";
import { Table, Td, Th } from "@/components/ui/table";
import { useJob } from "@/components/ui/use-job";
import { IMPORTANCE, type Importance } from "@/lib/plan/importance";
import { countOf } from "@/lib/plan/words";
import type { Wish, Wishes } from "@/lib/server/reviews/tasks";
import type { Working } from "./findings";

/** A few pages and how much each matters, with the advice that follows. */
export function WishesPanel({
  wishes,
  projectId,
  canEdit,
  scenario,
}: Working & { wishes: Wishes }): ReactElement {
  const { pages, total, advice } = wishes;
  const router = useRouter();
  const [isPicking, setPicking] = useState(false);
  const { follow, job, busy } = useJob<null>({
    poll: (id) => readJobAction(projectId, id),
    onDone: () => router.refresh(),
  });
  const state = (path: string, importance: Importance | null): void =>
    follow(() => stateWishAction(projectId, { path, importance }));
  const canState = canEdit && scenario !== undefined;
  return (
    <Panel
      title="What can’t people find?"
      description="Pick a few pages and say how much each matters. It takes no analytics and no owners."
      actions={
        canState && (
          <Button variant={total > 0 ? "secondary" : "primary"} onClick={() => setPicking(true)}>
            <Plus aria-hidden /> Pick a page
          </Button>
        )
      }
    >
      {pages.length > 0 && (
        <Table label="Pages that people should find">
          <thead>
            <tr>
              <Th>Page</Th>
              <Th numeric>Clicks today</Th>
              <Th numeric>Planned</Th>
            </tr>
          </thead>
          <tbody>
            {pages.map((wish) => (
              <WishRow
                key={wish.path}
                wish={wish}
                isSolved={advice !== undefined}
                onChange={canState ? (importance) => state(wish.path, importance) : undefined}
              />
            ))}
          </tbody>
        </Table>
      )}
      {total > pages.length && (
        <p className="text-muted">
          {countOf(total - pages.length, "more page has", "more pages have")} a limit. The table
          under Plan has them all.
        </p>
      )}
      {job?.status === "failed" && <Notice tone="bad">{job.message}</Notice>}
      {busy && <Spinner />}
      {total > 0 && scenario && !busy && (
        <Notice
          title={titleOf(advice, scenario.name)}
          actions={
            <ButtonLink size="sm" href={`/projects/${projectId}/scenarios/${scenario.id}`}>
              Open the plan
            </ButtonLink>
          }
        >
          {advice && linesOf(advice, pages).join("\n")}
        </Notice>
      )}
      {isPicking && (
        <Dialog title="Which page can’t people find?" onClose={() => setPicking(false)}>
          <PageSearch
            projectId={projectId}
            onPick={({ path, limit }) => {
              setPicking(false);
              if (limit === null) state(path, "important");
            }}
          />
        </Dialog>
      )}
    </Panel>
  );
}

function titleOf(advice: Wishes["advice"], name: string): string {
  if (!advice) return `${name} has changed since it was solved.`;
  if (!advice.isImproving) return `${name} lays the menus out around these limits.`;
  return advice.changes.length > 0 ? `${name} advises:` : `${name} advises no change.`;
}

function linesOf(
  { changes, more, isImproving }: NonNullable<Wishes["advice"]>,
  pages: Wish[],
): string[] {
  const couldBeNearer = ({ today, limit }: Wish): boolean =>
    today !== undefined && today > 1 && today <= limit;
  if (isImproving && changes.length === 0 && pages.some(couldBeNearer))
    return [
      "A page that is within its limit today stays where it is. To bring it nearer, give it fewer clicks.",
    ];
  return [
    ...changes.map((change) => `${change}.`),
    ...(more > 0 ? [`And ${countOf(more, "more change")}.`] : []),
  ];
}

function WishRow({
  wish: { title, limit, importance, today, planned },
  isSolved,
  onChange,
}: {
  wish: Wish;
  isSolved: boolean;
  onChange: ((importance: Importance | null) => void) | undefined;
}): ReactElement {
  const isMet = planned !== undefined && planned <= limit;
  return (
    <tr>
      <Th scope="row">
        <span className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <span className="min-w-0 flex-1 basis-40 wrap-anywhere">{title}</span>
          <span className="flex min-w-0 items-center gap-1 font-normal">
            <Select
              key={importance}
              aria-label={`How much ${title} matters`}
              defaultValue={importance ?? ""}
              disabled={!onChange}
              onChange={({ target }) => target.value && onChange?.(target.value as Importance)}
            >
              {!importance && <option value="">Within {countOf(limit, "click")}</option>}
              {Object.entries(IMPORTANCE).map(([level, preset]) => (
                <option key={level} value={level}>
                  {preset.name}: {countOf(preset.limit, "click")}
                </option>
              ))}
            </Select>
            {onChange && (
              <IconButton label={`Take away the limit of ${title}`} onClick={() => onChange(null)}>
                <X />
              </IconButton>
            )}
          </span>
        </span>
      </Th>
      <Td numeric>{today ?? "–"}</Td>
      <Td numeric>
        {isSolved ? (
          <Badge tone={isMet ? "good" : "bad"}>
            {planned ?? "–"}, {isMet ? "met" : "missed"}
          </Badge>
        ) : (
          "–"
        )}
      </Td>
    </tr>
  );
}
