import type { ComponentProps, ReactElement } from "react";
import { WaitingReading } from "@/components/today/waiting-reading";
import { canEdit, type ViewerAccess } from "@/lib/server/access/scopes";
import { readCrawlChoices } from "@/lib/server/crawls/reads";
import type { CrawlState } from "@/lib/server/crawls/schema";
import { CrawlFailure } from "./crawl-failure";
import { CrawlForm } from "./crawl-form";
import { CrawlProgress } from "./crawl-progress";

interface CrawlPanelProps {
  access: ViewerAccess;
  /** Read before the rest of the screen: if the crawl ends just after, its progress asks for the screen again. */
  state: CrawlState | null;
  form: Omit<ComponentProps<typeof CrawlForm>, "projectId">;
}

/** Starts a crawl or a check, follows it, and says if it failed. */
export async function CrawlPanel({
  access,
  state,
  form,
}: CrawlPanelProps): Promise<ReactElement | false> {
  const shared = { projectId: access.projectId, canEdit: canEdit(access) };
  const isOwn = state?.request?.purpose === form.initial.purpose;
  if (state?.status === "read" && isOwn) {
    return (
      <WaitingReading {...shared} address={state.request?.address ?? ""} pages={state.pages} />
    );
  }
  if (state && state.status !== "failed" && state.status !== "read") {
    return <CrawlProgress {...shared} initial={state} />;
  }
  return (
    <>
      {isOwn && state.failure !== undefined && <CrawlFailure {...shared} message={state.failure} />}
      {shared.canEdit && (
        <CrawlForm
          {...form}
          projectId={access.projectId}
          initial={{
            ...form.initial,
            ...(isOwn && state.request),
            choices: await readCrawlChoices(access),
          }}
        />
      )}
    </>
  );
}
