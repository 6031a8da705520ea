"use client";

import type { ReactElement, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { formatNumber } from "@/lib/plan/words";
import type { ImportState } from "./use-import";

interface SavePanelProps {
  state: ImportState;
  /** Three counts, by their labels. None while there is no preview. */
  figures: Record<string, number> | undefined;
  submit: string;
  pending: boolean;
  /** What is saved has to be what is on screen, so the button waits for a new preview. */
  needsPreview?: boolean;
  /** A failure that belongs at no field. */
  error: string | undefined;
  onSubmit: (form: HTMLFormElement) => void;
  children: ReactNode;
}

export function SavePanel({
  state,
  figures,
  submit,
  pending,
  needsPreview,
  error,
  onSubmit,
  children,
}: SavePanelProps): ReactElement {
  const isStuck = !state.prospect && !state.isReading;
  const isWaiting =
    state.uploads.isBehind || (state.isReading && (needsPreview || !state.prospect));
  return (
    <Card>
      <form
        noValidate
        className="grid grid-cols-1 gap-4 p-4 sm:p-5"
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit(event.currentTarget);
        }}
      >
        <h2 aria-live="polite" className="text-base font-semibold">
          {state.isReading ? "Reading…" : isStuck ? "Not ready yet" : "Ready to import"}
        </h2>
        {isStuck && <p className="-mt-3 text-muted">Put right or remove what is marked in red.</p>}
        {figures && (
          <dl className="grid grid-cols-3 divide-x rounded-lg bg-canvas py-3 text-center">
            {Object.entries(figures).map(([label, count]) => (
              <div key={label} className="flex flex-col-reverse">
                <dt className="text-xs text-muted">{label}</dt>
                <dd className="text-lg font-semibold tabular-nums">{formatNumber(count)}</dd>
              </div>
            ))}
          </dl>
        )}
        {children}
        {error && <Notice tone="bad">{error}</Notice>}
        <Button type="submit" variant="primary" busy={pending || isWaiting} disabled={isStuck}>
          {submit}
        </Button>
      </form>
    </Card>
  );
}
