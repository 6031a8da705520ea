import type { ViewerAccess } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { db, type OwnerRow } from "@/lib/server/db/client";
import { titleOfRow } from "@/lib/server/pages/rows";
import { readSpending } from "./spending";

/** The sections and pages that are assigned to an owner, rather than inherited. */
interface Sections {
  count: number;
  /** Of the first and the last. */
  titles: string[];
}

export interface OwnerInfo extends Pick<OwnerRow, "id" | "name" | "budget" | "submittedAt"> {
  hasLink: boolean;
  pages: number;
  limits: number;
  spent: number;
  sections: Sections;
}

export interface Round {
  closedAt: Date | null;
  /** By name. */
  owners: OwnerInfo[];
  /** How many pages have no owner. */
  unowned: number;
}

export async function readRound(access: ViewerAccess): Promise<Round> {
  const { projectId } = access;
  const project = await db().project.findUniqueOrThrow({
    where: { id: projectId },
    select: { owners: { where: { removedAt: null } }, roundClosedAt: true },
  });
  const pages = { projectId, linkless: false };
  const groups = await db().page.groupBy({
    by: "effectiveOwnerId",
    where: { ...pages, link: null },
    _count: { _all: true, limit: true },
  });
  const counts = new Map(groups.map((group) => [group.effectiveOwnerId, group._count]));
  const spending = await readSpending(db(), pages);
  const sections = await readSections(projectId);

  const owners = project.owners.map(({ id, name, budget, submittedAt, tokenHash }) => ({
    id,
    name,
    budget,
    submittedAt,
    hasLink: tokenHash !== null,
    pages: counts.get(id)?._all ?? 0,
    limits: counts.get(id)?.limit ?? 0,
    spent: spending.get(id) ?? 0,
    sections: sections.get(id) ?? { count: 0, titles: [] },
  }));
  return {
    closedAt: project.roundClosedAt,
    owners: owners.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true })),
    unowned: counts.get(null)?._all ?? 0,
  };
}

/** By owner's id. A spreadsheet may have assigned every single page, so the rest are only counted. */
async function readSections(projectId: string): Promise<Map<string | null, Sections>> {
  const groups = await db().page.groupBy({
    by: "ownerId",
    where: { projectId, ownerId: { not: null } },
    _count: true,
    _min: { id: true },
    _max: { id: true },
  });
  const sections = new Map<string | null, Sections>(
    groups.map(({ ownerId, _count: count }) => [ownerId, { count, titles: [] }]),
  );
  const ids = groups.flatMap(({ _min, _max }) => [_min.id, _max.id]).filter((id) => id !== null);
  for (const row of await selectPages(db(), projectId, { by: "id", among: ids })) {
    sections.get(row.ownerId)?.titles.push(titleOfRow(row));
  }
  return sections;
}

/** The owners that have a budget. */
export function readBudgets({
  projectId,
}: ViewerAccess): Promise<Pick<OwnerRow, "name" | "budget">[]> {
  return db().owner.findMany({
    where: { projectId, removedAt: null, budget: { not: null } },
    select: { name: true, budget: true },
    orderBy: { name: "asc" },
  });
}
