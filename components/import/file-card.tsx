"use client";

import { ChevronRight, FileText, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Spinner } from "@/components/ui/spinner";
import { formatSize } from "@/lib/import/bytes/size";
import type { FileOptions } from "@/lib/import/reading/options";
import type { FileReport } from "@/lib/import/reading/report";
import { countOf } from "@/lib/plan/words";
import { ColumnRoles } from "./column-roles";
import { ReadingOptions } from "./reading-options";
import { RowNoteTable } from "./row-note-table";
import type { Upload } from "./uploads";

interface FileCardProps {
  upload: Upload;
  report: FileReport | undefined;
  isReading: boolean;
  onOptions: (options: FileOptions) => void;
  onRemove: () => void;
}

/** One file: what it is, what was made of it, and the means to put that right. */
export function FileCard({
  upload,
  report,
  isReading,
  onOptions,
  onRemove,
}: FileCardProps): ReactElement {
  const { name, size, options } = upload;
  const problem = upload.problem ?? report?.problem?.message;
  const facts = [report?.format, report?.pages && countOf(report.pages, "page"), formatSize(size)];
  return (
    <Card role="region" aria-label={name}>
      <div className="flex items-center gap-3 p-4 sm:px-5">
        <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-subtle text-muted">
          {isReading && !upload.problem ? <Spinner /> : <FileText aria-hidden />}
        </span>
        <div className="min-w-0 flex-1">
          <h2 className="font-semibold wrap-anywhere">{name}</h2>
          <p className="text-muted">{facts.filter(Boolean).join(" · ")}</p>
        </div>
        <IconButton label={`Remove ${name}`} onClick={onRemove}>
          <X />
        </IconButton>
      </div>
      <div className="grid gap-3 px-4 pb-4 empty:hidden sm:px-5">
        {problem && <Notice tone="bad">{problem}</Notice>}
        {report?.notes.map((note) => (
          <Notice key={note}>{note}</Notice>
        ))}
        {report && <ReadingOptions report={report} options={options} onChange={onOptions} />}
      </div>
      {report?.columns && (
        <Fold
          open
          title={`${report.columns.filter(({ role }) => role !== "ignore").length} of ${countOf(report.columns.length, "column")} used`}
        >
          <ColumnRoles
            columns={report.columns}
            chosen={options.columns ?? {}}
            onChange={(columns) => onOptions({ ...options, columns })}
          />
        </Fold>
      )}
      {report && report.skipped.count > 0 && (
        <Fold title={`${countOf(report.skipped.count, "row")} skipped`}>
          <RowNoteTable noun="skipped rows" notes={report.skipped} />
        </Fold>
      )}
      {report && report.dropped.count > 0 && (
        <Fold open title={`${countOf(report.dropped.count, "value")} left out`}>
          <RowNoteTable noun="values left out" notes={report.dropped} />
        </Fold>
      )}
    </Card>
  );
}

function Fold({
  title,
  open,
  children,
}: {
  title: string;
  open?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <details open={open} className="group border-t">
      <summary className="flex items-center gap-2 rounded-xl px-4 py-3 font-medium -outline-offset-2 sm:px-5">
        <ChevronRight aria-hidden className="text-muted group-open:rotate-90" />
        {title}
      </summary>
      <div className="grid gap-2 px-4 pb-4 sm:px-5">{children}</div>
    </details>
  );
}
