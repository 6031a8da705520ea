"use client";

import { useRouter } from "next/navigation";
import { useCallback, type ReactElement } from "react";
import { toast } from "sonner";
import { mergeImportAction, previewMergeAction } from "@/app/projects/[projectId]/import/actions";
import { MergeReview } from "@/components/today/merge-review";
import { Panel } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { ImportRequest } from "@/lib/server/imports/schema";
import { ChangePreview } from "./change-preview";
import { ClashChoice, ClashPanel } from "./clashes";
import { ImportLayout } from "./import-layout";
import { MergeRules } from "./merge-rules";
import { SavePanel } from "./save-panel";
import { SiteField, siteIn } from "./site-field";
import { useImport } from "./use-import";

export function MergeImport({
  projectId,
  hasSite,
}: {
  projectId: string;
  hasSite: boolean;
}): ReactElement {
  const router = useRouter();
  const state = useImport(
    useCallback((request: ImportRequest) => previewMergeAction(projectId, request), [projectId]),
  );
  const { prospect, request, uploads, choices, choose } = state;
  const clashes = prospect
    ? uploads.list.flatMap((upload) => state.reportOf(upload)?.clashes ?? [])
    : [];
  const emptyLimits = uploads.list.reduce(
    (sum, upload) => sum + (state.reportOf(upload)?.emptyLimits ?? 0),
    0,
  );

  const { run, pending, failure } = useAction(
    async (site: string | undefined) => {
      const outcome = await mergeImportAction(projectId, {
        ...request,
        site,
        digest: prospect?.digest ?? "",
      });
      // Whatever stood in the way may be new since the preview.
      if (!outcome.ok) choose({});
      return outcome;
    },
    () => {
      toast.success("The import is in the project.");
      router.push(`/projects/${projectId}`);
    },
  );
  const isUnchosen = failure?.field === "keepEntries";
  const counts = prospect?.counts;

  const form = (
    <SavePanel
      state={state}
      figures={counts && { New: counts.added, Updated: counts.updated, Gone: counts.vanished }}
      submit="Import"
      pending={pending}
      needsPreview={hasSite}
      error={isUnchosen ? undefined : failure?.message}
      onSubmit={(sent) => run(siteIn(sent))}
    >
      {!hasSite && <SiteField state={state} />}
      {counts && counts.unlisted > 0 && (
        <Checkbox
          label={`The site no longer has the ${countOf(counts.unlisted, "page")} that this lacks`}
          hint="Tick this if the import lists the whole site. A page with a limit, a label or a comment stays in the plan, out of the navigation."
          checked={choices.flagVanished ?? counts.vanished > 0}
          onChange={(event) => choose({ flagVanished: event.target.checked })}
        />
      )}
      {counts && counts.visited > 0 && (
        <Checkbox
          label="Add these visits to the earlier ones"
          hint={`Otherwise they replace them all. ${countOf(counts.visited, "page has", "pages have")} visits now.`}
          checked={choices.addVisits ?? false}
          onChange={(event) => choose({ addVisits: event.target.checked })}
        />
      )}
      {emptyLimits > 0 && (
        <Checkbox
          label={`Remove ${countOf(emptyLimits, "limit")} that the import leaves empty`}
          hint="Leave this off if the file may be older than the owners' answers."
          checked={choices.clearLimits ?? false}
          onChange={(event) => choose({ clearLimits: event.target.checked })}
        />
      )}
      {prospect && prospect.overBudget.length > 0 && (
        <Notice tone="warn" title="This puts owners over their budgets.">
          {prospect.overBudget
            .map(
              ({ name, spent, budget }) =>
                `${name}: ${countOf(spent, "point")} of ${formatNumber(budget)}`,
            )
            .join("\n")}
        </Notice>
      )}
      {clashes.length > 0 && (
        <ClashChoice
          keepEntries={choices.keepEntries}
          error={isUnchosen && choices.keepEntries === undefined ? failure.message : undefined}
          onChange={(keepEntries) => choose({ keepEntries })}
        />
      )}
    </SavePanel>
  );
  return (
    <ImportLayout state={state} aside={uploads.list.length > 0 ? form : <MergeRules />}>
      {clashes.length > 0 && <ClashPanel clashes={clashes} />}
      {prospect?.merge && (prospect.merge.steps ?? prospect.merge.clashes.length > 0) && (
        <Panel title="This makes a new Today">
          <MergeReview merge={prospect.merge} choices={choices} onChoose={choose} />
        </Panel>
      )}
      {prospect && <ChangePreview prospect={prospect} />}
    </ImportLayout>
  );
}
