"use client";

import type { ReactElement, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { FileCard } from "./file-card";
import { SourcePicker } from "./source-picker";
import type { ImportState } from "./use-import";

interface ImportLayoutProps {
  state: ImportState;
  /** Beside the files: guidance at first, and then the form that saves. */
  aside: ReactNode;
  /** Beneath the files: the preview. */
  children: ReactNode;
}

export function ImportLayout({ state, aside, children }: ImportLayoutProps): ReactElement {
  const { uploads, failure, isReading } = state;
  return (
    <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,1fr)_21rem]">
      <div className="grid grid-cols-1 gap-5">
        <SourcePicker uploads={uploads} />
        {failure && (
          <Notice
            tone="bad"
            actions={
              <Button size="sm" busy={isReading} onClick={() => state.choose({})}>
                Try again
              </Button>
            }
          >
            {failure.message}
          </Notice>
        )}
        {uploads.list.map((upload) => (
          <FileCard
            key={upload.id}
            upload={upload}
            report={state.reportOf(upload)}
            isReading={isReading}
            onOptions={(options) => uploads.setOptions(upload.id, options)}
            onRemove={() => uploads.remove(upload.id)}
          />
        ))}
        {children}
      </div>
      <div className="grid grid-cols-1 gap-3 lg:sticky lg:top-5">{aside}</div>
    </div>
  );
}
