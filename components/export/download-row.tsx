"use client";

import { Download } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { DownloadDetails } from "./download-headers";
import { saveDownload } from "./save-download";

interface DownloadRowProps {
  title: string;
  purpose: string;
  destination: string;
  fileName: string;
  /** None while there is nothing to download. */
  href: string | undefined;
  /** What to know beforehand. It stands in for the notes that come with the file. */
  warning?: ReactNode;
  /** Stands in for the title, where the row offers several formats. */
  picker?: ReactNode;
}

export function DownloadRow(props: DownloadRowProps): ReactElement {
  const { title, purpose, destination, fileName, href, warning, picker } = props;
  const [saved, setSaved] = useState<DownloadDetails & { href?: string }>();
  const { run, pending, failure } = useAction(saveDownload, (details) =>
    setSaved({ ...details, href }),
  );

  return (
    <li className="flex flex-col gap-3 py-3.5 last:pb-0">
      <div className="grid grid-cols-[1fr_auto] items-center gap-x-5 gap-y-1.5 md:grid-cols-[12rem_1fr_auto]">
        {picker ?? (
          <h3 className="font-medium">
            {title}{" "}
            <span className="ml-1 font-mono text-xs font-normal text-muted">
              {fileName.slice(fileName.lastIndexOf("."))}
            </span>
          </h3>
        )}
        <p className="max-md:order-last max-md:col-span-2">
          {purpose} <span className="text-muted md:block">{destination}</span>
        </p>
        <Button
          aria-label={`Download ${title}`}
          busy={pending}
          disabled={!href}
          onClick={() => href && run(href)}
        >
          <Download aria-hidden />
          Download
        </Button>
      </div>
      {warning}
      {failure && <Notice tone="bad">{failure.message}</Notice>}
      {!failure && !warning && saved && saved.href === href && saved.notes.length > 0 && (
        <Notice title={`About ${saved.fileName}`}>{saved.notes.join("\n")}</Notice>
      )}
    </li>
  );
}
