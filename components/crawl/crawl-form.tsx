"use client";

import { ClipboardCheck, RefreshCw } from "lucide-react";
import { useState, type ReactElement } from "react";
import { startCrawlAction } from "@/app/projects/[projectId]/site/actions";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Checkbox } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { CrawlRequest } from "@/lib/server/crawls/schema";
import { AddressInput } from "./address-input";

interface CrawlFormProps {
  projectId: string;
  initial: Omit<CrawlRequest, "purpose">;
  /** Without pages there is no plan to check the site against. */
  hasPages: boolean;
  wasCrawled: boolean;
  needsRendering: boolean;
}

export function CrawlForm(props: CrawlFormProps): ReactElement {
  const { projectId, initial, hasPages, wasCrawled, needsRendering } = props;
  const [request, setRequest] = useState<CrawlRequest>({ ...initial, purpose: "merge" });
  const { run, pending, failure } = useAction(startCrawlAction);

  function start(choice: Partial<CrawlRequest>): void {
    setRequest({ ...request, ...choice });
    run(projectId, { ...request, ...choice });
  }
  const isBusy = (purpose: CrawlRequest["purpose"]): boolean =>
    pending && request.purpose === purpose;

  return (
    <>
      {needsRendering && (
        <Notice
          tone="warn"
          title="Scripts may draw this site's menu"
          actions={
            <Button
              size="sm"
              disabled={pending}
              onClick={() => start({ purpose: "merge", render: true })}
            >
              Crawl again with scripts
            </Button>
          }
        >
          No main menu is in its pages as they are sent.
        </Notice>
      )}
      <Card className="grid gap-x-8 gap-y-5 p-4 sm:p-5 lg:grid-cols-2">
        <div className="grid content-start gap-3">
          <Field label="Website address" error={pending ? undefined : failure?.message}>
            {(control) => (
              <AddressInput
                {...control}
                value={request.address}
                onChange={({ target }) => setRequest({ ...request, address: target.value })}
              />
            )}
          </Field>
          <Checkbox
            label="Run the site's scripts"
            hint="For menus that scripts draw. It is slower, and needs Chrome on the server."
            checked={request.render}
            onChange={({ target }) => setRequest({ ...request, render: target.checked })}
          />
        </div>
        <div className="grid items-center gap-x-4 gap-y-2 sm:grid-cols-[auto_1fr] sm:gap-y-4">
          {hasPages && (
            <>
              <Button
                variant="primary"
                busy={isBusy("check")}
                onClick={() => start({ purpose: "check" })}
              >
                <ClipboardCheck aria-hidden />
                Check the live site
              </Button>
              <p className="text-xs text-muted max-sm:mb-2">
                Shows which limits hold, which planned changes are done, and what has drifted. The
                plan stays as it is.
              </p>
            </>
          )}
          <Button
            variant={hasPages ? "secondary" : "primary"}
            busy={isBusy("merge")}
            onClick={() => start({ purpose: "merge" })}
          >
            <RefreshCw aria-hidden />
            {wasCrawled ? "Crawl again" : "Crawl the site"}
          </Button>
          <p className="text-xs text-muted">
            Brings the site&apos;s pages and menus into the plan. Limits, owners and your edits
            stay.
          </p>
        </div>
      </Card>
    </>
  );
}
