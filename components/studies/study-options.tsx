"use client";

import type { ReactElement } from "react";
import { Panel } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Input, Textarea } from "@/components/ui/input";
import { useHydrated } from "@/components/ui/use-hydrated";
import { WORDS, type Design, type Words } from "@/lib/study/design";

export interface Draft {
  name: string;
  design: Design;
  closesAt: string | null;
}

/** A moment as the day that a date field shows, in the planner's own time zone. */
function dayOf(moment: string): string {
  const date = new Date(moment);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function endOf(day: string): string | null {
  const date = new Date(`${day}T23:59:59`);
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}

/** All of a study but its tasks. */
export function StudyOptions({
  draft,
  onChange,
}: {
  draft: Draft;
  onChange: (draft: Draft) => void;
}): ReactElement {
  const { name, design, closesAt } = draft;
  const isHydrated = useHydrated();
  const set = (values: Partial<Design>): void =>
    onChange({ ...draft, design: { ...design, ...values } });
  return (
    <Panel title="Around the tasks">
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="Name" hint="Participants do not see it.">
          {(control) => (
            <Input
              {...control}
              value={name}
              onChange={({ target }) => onChange({ ...draft, name: target.value })}
            />
          )}
        </Field>
        <Field label="Last day" hint="Left empty, it is open until you close it.">
          {(control) => (
            <Input
              {...control}
              type="date"
              value={isHydrated && closesAt ? dayOf(closesAt) : ""}
              onChange={({ target }) => onChange({ ...draft, closesAt: endOf(target.value) })}
            />
          )}
        </Field>
        <Field label="Opening text">
          {(control) => (
            <Textarea
              {...control}
              rows={3}
              value={design.opening}
              onChange={({ target }) => set({ opening: target.value })}
            />
          )}
        </Field>
        <Field label="Closing text">
          {(control) => (
            <Textarea
              {...control}
              rows={3}
              value={design.closing}
              onChange={({ target }) => set({ closing: target.value })}
            />
          )}
        </Field>
      </div>
      <details>
        <summary className="cursor-pointer font-medium">In another language</summary>
        <div className="mt-3 grid gap-4 sm:grid-cols-2">
          <Field label="Language code" hint="For screen readers, as in de or pt-BR.">
            {(control) => (
              <Input
                {...control}
                value={design.language}
                onChange={({ target }) => set({ language: target.value })}
              />
            )}
          </Field>
          {(Object.keys(WORDS) as (keyof Words)[]).map((key) => (
            <Field key={key} label={WORDS[key]}>
              {(control) => (
                <Input
                  {...control}
                  value={design.words[key] ?? ""}
                  onChange={({ target }) =>
                    set({ words: { ...design.words, [key]: target.value } })
                  }
                />
              )}
            </Field>
          ))}
        </div>
      </details>
      <details>
        <summary className="cursor-pointer font-medium">With a panel of participants</summary>
        <div className="mt-3 grid gap-4 sm:grid-cols-2">
          <Field
            label="Parameter for the panel’s id"
            hint="With PID, a link that ends in ?PID=123 keeps 123 beside the attempts."
          >
            {(control) => (
              <Input
                {...control}
                value={design.panelParameter ?? ""}
                onChange={({ target }) => set({ panelParameter: target.value || undefined })}
              />
            )}
          </Field>
          <Field
            label="Return address"
            hint="Offered at the end. {id} in it stands for the panel’s id."
          >
            {(control) => (
              <Input
                {...control}
                inputMode="url"
                value={design.returnUrl ?? ""}
                onChange={({ target }) => set({ returnUrl: target.value || undefined })}
              />
            )}
          </Field>
        </div>
      </details>
    </Panel>
  );
}
