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
  initial: CrawlRequest;
  /** The button's words, and what it does. */
  action: string;
  hint: string;
  needsRendering: boolean;
}

export function CrawlForm({
  projectId,
  initial,
  action,
  hint,
  needsRendering,
}: CrawlFormProps): ReactElement {
  const [request, setRequest] = useState(initial);
  const { run, pending, failure } = useAction(startCrawlAction);
  function start(choice: Partial<CrawlRequest>): void {
    setRequest({ ...request, ...choice });
    run(projectId, { ...request, ...choice });
  }

  return (
    <>
      {needsRendering && (
        <Notice
          tone="warn"
          title="Scripts may draw this site's menu"
          actions={
            <Button size="sm" disabled={pending} onClick={() => start({ render: true })}>
              {initial.purpose === "check" ? "Check" : "Crawl"} again with scripts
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
        <div className="grid content-center justify-items-start gap-2">
          <Button variant="primary" busy={pending} onClick={() => start({})}>
            {initial.purpose === "check" ? (
              <ClipboardCheck aria-hidden />
            ) : (
              <RefreshCw aria-hidden />
            )}
            {action}
          </Button>
          <p className="text-xs text-muted">{hint}</p>
        </div>
      </Card>
    </>
  );
}
