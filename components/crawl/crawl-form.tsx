"use client";

import { ClipboardCheck, RefreshCw } from "lucide-react";
import { useState, type ReactElement } from "react";
import { startCrawlAction } from "@/app/projects/[projectId]/site/actions";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Checkbox, Input } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { CrawlRequest } from "@/lib/server/crawls/schema";
import { AddressInput } from "./address-input";
import { SignInFields } from "./sign-in-fields";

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
  const { exclude = [], ignoreParameters = [] } = initial.choices ?? {};
  const [leftOut, setLeftOut] = useState({
    paths: exclude.join(" "),
    parameters: ignoreParameters.join(" "),
  });
  const { run, pending, failure } = useAction(startCrawlAction);
  function start(choice: Partial<CrawlRequest>): void {
    setRequest({ ...request, ...choice });
    const [paths, parameters] = [leftOut.paths, leftOut.parameters].map(
      (text) => text.match(/\S+/g) ?? [],
    );
    run(projectId, {
      ...request,
      ...choice,
      choices: { exclude: paths, ignoreParameters: parameters },
    });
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
      <Card className="grid gap-x-8 gap-y-3 p-4 sm:p-5 lg:grid-cols-2">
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
        <details className="col-span-full" open={initial.render || undefined}>
          <summary className="cursor-pointer font-medium">
            Scripts, a password, and paths to leave out
          </summary>
          <div className="mt-3 grid gap-x-8 gap-y-4 sm:grid-cols-2">
            <Checkbox
              className="col-span-full"
              label="Run the site's scripts"
              hint="For menus that scripts draw. It is slower, and needs Chrome on the server."
              checked={request.render}
              onChange={({ target }) => setRequest({ ...request, render: target.checked })}
            />

            <SignInFields
              value={request.signIn}
              onChange={(signIn) => setRequest({ ...request, signIn })}
            />
            <Field
              label="Paths to leave out"
              hint="With spaces between, as in /calendar/ *?print=. They hold for later crawls too."
            >
              {(control) => (
                <Input
                  {...control}
                  value={leftOut.paths}
                  onChange={({ target }) => setLeftOut({ ...leftOut, paths: target.value })}
                />
              )}
            </Field>
            <Field
              label="Parameters to ignore"
              hint="As in sort view. Most are found without being named."
            >
              {(control) => (
                <Input
                  {...control}
                  value={leftOut.parameters}
                  onChange={({ target }) => setLeftOut({ ...leftOut, parameters: target.value })}
                />
              )}
            </Field>
          </div>
        </details>
      </Card>
    </>
  );
}
