import { InputError } from "@/lib/plan/errors";
import { countOf } from "@/lib/plan/words";
import type { ReadFile } from "../formats/read-file";
import { excerpt } from "../reading/report";

const PARTS_NAMED = 20;

/** An index lists no pages, and its parts are never fetched: they have to come with it. */
export function checkIndex({ parts = [], report }: ReadFile, files: ReadFile[]): void {
  const given = files.filter((file) => file.kind === "sitemap" && file.report !== report);
  if (given.every((file) => file.parts)) {
    if (parts.length === 0) throw new InputError("It is a sitemap index that names no sitemaps.");
    throw new InputError(
      `It is a sitemap index: it names ${countOf(parts.length, "sitemap")}, and no pages. Clickplan fetches nothing, so download and add:\n${nameParts(parts)}`,
    );
  }
  if (given.length >= parts.length) return;

  const names = new Set(given.map((file) => baseName(file.report.name)));
  const missing = parts.filter((part) => !names.has(baseName(part)));
  report.notes.push(
    `It names ${countOf(parts.length, "sitemap")}, and only ${given.length} came with it. Not found by name:\n${nameParts(missing)}`,
  );
}

function baseName(name: string): string {
  return name
    .slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1)
    .replace(/\.gz$/, "");
}

function nameParts(parts: string[]): string {
  const more = parts.length > PARTS_NAMED ? [`and ${parts.length - PARTS_NAMED} more`] : [];
  return [...parts.slice(0, PARTS_NAMED), ...more].map((part) => `  ${excerpt(part)}`).join("\n");
}
