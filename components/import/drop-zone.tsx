"use client";

import { clsx } from "clsx";
import { Upload } from "lucide-react";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { buttonClass } from "@/components/ui/button";
import { formatSize } from "@/lib/import/bytes/size";
import { MAX_FILE_BYTES } from "@/lib/plan/bounds";

const SOURCES = [
  "sitemap.xml",
  "Screaming Frog",
  "Search Console",
  "Google Analytics",
  "Plausible",
  "Matomo",
  "CSV, xlsx, xls or ods",
  "Outline",
  "WordPress export",
  "mkdocs.yml",
  "Hugo’s toml or yml",
  "Docusaurus sidebars",
  "Any of these in a zip",
];

interface DropZoneProps {
  /** Files have been added, and their preview needs the room. */
  compact: boolean;
  isOver: boolean;
  onFiles: (files: File[]) => void;
}

export function DropZone({ compact, isOver, onFiles }: DropZoneProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);

  function takeChosen(): void {
    if (!input.current?.files?.length) return;
    onFiles([...input.current.files]);
    // Otherwise choosing the same file again, mended, would count as no change.
    input.current.value = "";
  }
  // Files can be chosen before the page's scripts have arrived.
  useEffect(takeChosen);

  return (
    <label
      className={clsx(
        "relative flex cursor-pointer items-center justify-center gap-4 rounded-lg border border-dashed px-4 text-center outline-offset-2 outline-accent has-focus-visible:outline-2",
        isOver
          ? "border-accent bg-accent-soft"
          : "border-line-strong bg-canvas hover:border-accent",
        compact ? "flex-wrap py-3" : "min-h-80 flex-col py-8",
      )}
    >
      <input
        ref={input}
        type="file"
        multiple
        aria-label="Choose files"
        className="sr-only"
        onChange={takeChosen}
      />
      {compact ? (
        <span className="text-muted">Drop more files here, or</span>
      ) : (
        <>
          <span className="grid size-12 place-items-center rounded-full bg-accent-soft text-accent [&>svg]:size-5">
            <Upload aria-hidden />
          </span>
          <span>
            <span className="block text-base font-semibold">Drop files here</span>
            <span className="text-muted">
              One or several, up to {formatSize(MAX_FILE_BYTES)} each
            </span>
          </span>
        </>
      )}
      <span aria-hidden className={buttonClass(compact ? { size: "sm" } : { variant: "primary" })}>
        Choose files
      </span>
      {!compact && (
        <span className="mt-2 flex max-w-xl flex-wrap justify-center gap-1.5">
          {SOURCES.map((source) => (
            <span
              key={source}
              className="rounded-full border bg-surface px-2.5 py-1 text-xs text-muted"
            >
              {source}
            </span>
          ))}
        </span>
      )}
    </label>
  );
}

/** Takes files dropped anywhere in the window, which the browser would open in place of the form. */
export function useWindowDrop(onFiles: (files: File[]) => void): { isOver: boolean } {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(event.type === "dragover");
      if (event.type === "drop") onFiles([...event.dataTransfer.files]);
    }
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) window.addEventListener(type, handle);
    return () => {
      for (const type of types) window.removeEventListener(type, handle);
    };
  }, [onFiles]);
  return { isOver };
}
