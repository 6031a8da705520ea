"use client";

import { useEffect, useRef, type SubmitEvent, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { DialogActions } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { DEFAULT_PENALTY } from "@/lib/plan/demands";
import { formatNumber } from "@/lib/plan/words";
import type { Outcome } from "@/lib/server/outcome";
import type { OverridablePage } from "@/lib/server/scenarios/overrides";
import type { PageOverride } from "@/lib/server/scenarios/schema";
import { readBox } from "./number-setting";

interface OverrideFormProps {
  page: OverridablePage;
  existing: PageOverride | undefined;
  action: (override: PageOverride) => Promise<Outcome>;
  onDone: () => void;
}

export function OverrideForm({ page, existing, action, onDone }: OverrideFormProps): ReactElement {
  const { run, pending, failure } = useAction(action, onDone);
  const errorAt = (field: string | undefined): string | undefined =>
    failure?.field === field ? failure?.message : undefined;
  const firstBox = useRef<HTMLInputElement>(null);
  useEffect(() => firstBox.current?.focus(), []);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    run({
      pageId: page.id,
      limit: readBox(String(form.get("limit"))),
      penalty: readBox(String(form.get("penalty"))),
      required: form.get("required") ? form.get("required") === "true" : null,
    });
  }

  return (
    <form onSubmit={submit} className="grid gap-4">
      <div className="grid grid-cols-2 gap-4">
        <Field label="Limit" hint={`Entered: ${page.limit ?? "none"}`} error={errorAt("limit")}>
          {(control) => (
            <Input
              {...control}
              ref={firstBox}
              name="limit"
              inputMode="numeric"
              defaultValue={existing?.limit ?? ""}
            />
          )}
        </Field>
        <Field
          label="Penalty"
          hint={`Entered: ${formatNumber(page.penalty ?? DEFAULT_PENALTY)}`}
          error={errorAt("penalty")}
        >
          {(control) => (
            <Input
              {...control}
              name="penalty"
              inputMode="decimal"
              defaultValue={existing?.penalty ?? ""}
            />
          )}
        </Field>
      </div>
      <Field label="Required">
        {(control) => (
          <Select {...control} name="required" defaultValue={String(existing?.required ?? "")}>
            <option value="">As entered ({page.required ? "required" : "not required"})</option>
            <option value="true">Required</option>
            <option value="false">Not required</option>
          </Select>
        )}
      </Field>
      <p className="text-xs text-muted">
        An empty box keeps what was entered. A penalty given here is not weighted.
      </p>
      {errorAt(undefined) && <Notice tone="bad">{errorAt(undefined)}</Notice>}
      <DialogActions>
        {existing && (
          <Button
            onClick={() => run({ pageId: page.id, limit: null, penalty: null, required: null })}
          >
            Remove override
          </Button>
        )}
        <Button type="submit" variant="primary" busy={pending}>
          Save
        </Button>
      </DialogActions>
    </form>
  );
}
