import { byId, labelOfPage } from "@/lib/merge/rows";
import { ALL_FIELDS, FIELD_NAMES, PAGE_FIELDS, type PageField } from "@/lib/plan/page-fields";
import { titleFromPath } from "@/lib/plan/titles";
import { PLACEHOLDERS } from "@/lib/plan/urls";
import type { ChangedPage } from "@/lib/server/db/changed-pages";
import { db } from "@/lib/server/db/client";
import { readStoredPages } from "@/lib/server/pages/reads";

export interface PageInHistory {
  path: string;
  /** Only for a heading, a link or a planned page whose path is Clickplan's own, and so means nothing to anyone. */
  name?: string;
  /** What became of it: "Limit: none → 2". */
  differences: string[];
}

export async function describePages(
  projectId: string,
  pages: ChangedPage[],
): Promise<PageInHistory[]> {
  const among = pages.filter(({ path }) => isMadeUp(path)).map(({ pageId }) => pageId);
  const current = byId(await readStoredPages(db(), projectId, { by: "id", among }));
  return pages.map((page) => {
    const { pageId, path, before, after } = page;
    const name = isMadeUp(path)
      ? labelOfPage(current.get(pageId) ?? { ...JSON.parse(after ?? before ?? "{}"), path })
      : undefined;
    return { path, name, differences: describeDifferences(page) };
  });
}

function describeDifferences({ before, after }: ChangedPage): string[] {
  if (!before || !after) return [after ? "Added" : "Deleted"];
  const [was, is] = [JSON.parse(before), JSON.parse(after)];
  return ALL_FIELDS.filter((field) => field in is).map(
    (field) =>
      `${FIELD_NAMES[field]}: ${inWords(field, was[field])} → ${inWords(field, is[field])}`,
  );
}

function inWords(field: PageField, value: unknown): string {
  if (PAGE_FIELDS[field].kind === "flag") return value ? "yes" : "no";
  // "None" is one of the places.
  if (value === null) return field === "place" ? "menu" : "none";
  const text = String(value);
  if (!isMadeUp(text)) return text;
  return field === "path" ? "none" : titleFromPath(text);
}

function isMadeUp(path: string): boolean {
  return path.startsWith(PLACEHOLDERS);
}
