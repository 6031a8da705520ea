"use client";

import { useState, type ReactElement } from "react";
import { importProjectAction, previewProjectAction } from "@/app/projects/new/actions";
import { AddressStart } from "@/components/crawl/address-start";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { useAction } from "@/components/ui/use-action";
import { ImportLayout } from "./import-layout";
import { OtherStarts } from "./other-starts";
import { PagePreview } from "./page-preview";
import { SavePanel } from "./save-panel";
import { SiteField, siteIn } from "./site-field";
import { useImport } from "./use-import";

export function NewProject(): ReactElement {
  const state = useImport(previewProjectAction);
  const { prospect, request, uploads } = state;
  const { run, pending, failure } = useAction(importProjectAction);
  const [typedName, setTypedName] = useState<string>();
  const name = typedName ?? prospect?.site?.replace(/^https?:\/\/(?:www\.)?/i, "") ?? "New site";

  const errorAt = (field?: string): string | undefined => {
    const place =
      failure?.field === "name" || failure?.field === "site" ? failure.field : undefined;
    return place === field ? failure?.message : undefined;
  };
  const counts = prospect?.counts;

  const form = (
    <SavePanel
      state={state}
      figures={counts && { Pages: counts.pages, Limits: counts.limits, Owners: counts.owners }}
      submit="Create project"
      pending={pending}
      error={errorAt()}
      onSubmit={(sent) => run({ ...request, name, site: siteIn(sent) })}
    >
      <Field label="Project name" error={errorAt("name")}>
        {(control) => (
          <Input
            {...control}
            autoComplete="off"
            value={name}
            onChange={(event) => setTypedName(event.target.value)}
          />
        )}
      </Field>
      <SiteField state={state} error={prospect?.site ? undefined : errorAt("site")} />
    </SavePanel>
  );
  return (
    <>
      {uploads.list.length === 0 && <AddressStart />}
      <ImportLayout state={state} aside={uploads.list.length > 0 ? form : <OtherStarts />}>
        {prospect && <PagePreview prospect={prospect} />}
      </ImportLayout>
    </>
  );
}
