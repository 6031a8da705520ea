"use client";

import { useEffect, useMemo, useState } from "react";
import { attempt } from "@/components/ui/use-action";
import type { FileReport } from "@/lib/import/reading/report";
import type { ImportRequest, Preview, Prospect } from "@/lib/server/imports/schema";
import type { Failure, Outcome } from "@/lib/server/outcome";
import { totalSizeProblem, type Upload } from "./uploads";
import { useUploads, type Uploads } from "./use-uploads";

export type Choices = Omit<ImportRequest, "files">;

export interface ImportState {
  uploads: Uploads;
  choices: Choices;
  /** Changes some choices, and previews again even if there are none. */
  choose: (choices: Choices) => void;
  request: ImportRequest;
  /** What is shown is not yet the answer to what was last entered. */
  isReading: boolean;
  reportOf: (upload: Upload) => FileReport | undefined;
  /** None while anything stands in the way of saving. */
  prospect: Prospect | undefined;
  /** A failure that is no one file's. */
  failure: Failure | undefined;
}

interface Answer {
  request: ImportRequest;
  ids: number[];
  outcome: Outcome<Preview>;
}

/** An import that is being put together, with a preview that follows every change. */
export function useImport(
  preview: (request: ImportRequest) => Promise<Outcome<Preview>>,
): ImportState {
  const uploads = useUploads();
  const [choices, setChoices] = useState<Choices>({});
  const [answer, setAnswer] = useState<Answer>();

  const sent = useMemo(() => uploads.list.filter((upload) => !upload.problem), [uploads.list]);
  const request = useMemo(
    () => ({
      ...choices,
      files: sent.map(({ name, content, options }) => ({ name, content, options })),
    }),
    [choices, sent],
  );

  useEffect(() => {
    if (sent.length === 0) return undefined;
    let isLatest = true;
    const message = totalSizeProblem(sent);
    const asked = message
      ? Promise.resolve<Failure>({ ok: false, message })
      : attempt(preview(request));
    void asked.then((outcome) => {
      if (isLatest) setAnswer({ request, ids: sent.map(({ id }) => id), outcome });
    });
    return () => {
      isLatest = false;
    };
  }, [preview, request, sent]);

  // The last answer stays on screen while the next is on its way, so that nothing jumps.
  const shown = sent.some(({ id }) => answer?.ids.includes(id)) ? answer : undefined;
  const value = shown?.outcome.ok ? shown.outcome.value : undefined;
  return {
    uploads,
    choices,
    choose: (changed) => setChoices((earlier) => ({ ...earlier, ...changed })),
    request,
    isReading: uploads.isBehind || (sent.length > 0 && answer?.request !== request),
    reportOf: ({ id }) => value?.reports[shown?.ids.indexOf(id) ?? -1],
    prospect: sent.length === uploads.list.length ? value?.prospect : undefined,
    failure: shown?.outcome.ok === false ? shown.outcome : undefined,
  };
}
