import { searchFor } from "@/lib/editing/filter";
import type { ViewerAccess } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { db, type PageRow } from "@/lib/server/db/client";
import { isPageRow, titleOfRow } from "@/lib/server/pages/rows";
import type { PageOverride } from "./schema";

const MATCHES_SHOWN = 8;

/** A page, with what its owner entered. */
export interface OverridablePage extends Pick<PageRow, "path" | "limit" | "penalty" | "required"> {
  id: number;
  title: string;
}

export interface OverriddenPage {
  page: OverridablePage;
  override: PageOverride;
}

export async function listOverrides(
  { projectId }: ViewerAccess,
  scenarioId: string,
): Promise<OverriddenPage[]> {
  const overrides = await db().pageOverride.findMany({
    where: { scenarioId, scenario: { projectId } },
    omit: { scenarioId: true },
  });
  const byPageId = new Map(overrides.map((override) => [override.pageId, override]));
  const rows = await selectPages(db(), projectId, { by: "id", among: [...byPageId.keys()] });
  return rows.flatMap((row) => {
    const override = byPageId.get(row.id);
    return override && isPageRow(row) ? { page: toOverridable(row), override } : [];
  });
}

/** Home needs no limit. Matched here and not in SQL: the two databases fold letter case differently. */
export async function searchPages(
  { projectId }: ViewerAccess,
  text: string,
): Promise<OverridablePage[]> {
  const matches = searchFor(text) ?? (() => true);
  const { home } = await db().project.findUniqueOrThrow({ where: { id: projectId } });
  return (await selectPages(db(), projectId))
    .filter((row) => isPageRow(row) && row.path !== home)
    .filter(({ title, label, menuText, path }) => matches([title, label, menuText].join(" "), path))
    .sort((a, b) => a.path.length - b.path.length)
    .slice(0, MATCHES_SHOWN)
    .map(toOverridable);
}

function toOverridable(row: PageRow): OverridablePage {
  const { id, path, limit, penalty, required } = row;
  return {
    id,
    path,
    title: row.label ?? row.menuText ?? titleOfRow(row),
    limit,
    penalty,
    required,
  };
}
