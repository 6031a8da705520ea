import type { ViewerAccess } from "@/lib/server/access/scopes";
import { db, type OwnerRow } from "@/lib/server/db/client";
import { pagesOf, settleOwners } from "./inheritance";
import { titleOfRow } from "./listing";
import { spentBy } from "./spending";

const SECTIONS_NAMED = 3;

export interface OwnerInfo extends Pick<OwnerRow, "id" | "name" | "budget" | "submittedAt"> {
  hasLink: boolean;
  pages: number;
  limits: number;
  spent: number;
  /** The sections and pages that are assigned to it, rather than inherited: how many, and the first few. */
  sections: { count: number; titles: string[] };
}

export interface Round {
  closedAt: Date | null;
  /** By name. */
  owners: OwnerInfo[];
  /** How many pages have no owner. */
  unowned: number;
}

export async function readRound(access: ViewerAccess): Promise<Round> {
  await settleOwners(access);
  const { owners, roundClosedAt } = await db().project.findUniqueOrThrow({
    where: { id: access.projectId },
    select: { owners: true, roundClosedAt: true },
  });
  const described = await Promise.all(owners.map(describeOwner));
  const pages = await db().page.count({ where: { projectId: access.projectId, linkless: false } });
  return {
    closedAt: roundClosedAt,
    owners: described.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true })),
    unowned: described.reduce((rest, owner) => rest - owner.pages, pages),
  };
}

async function describeOwner(owner: OwnerRow): Promise<OwnerInfo> {
  const { id, name, budget, submittedAt, tokenHash } = owner;
  const { _all: pages, limit: limits } = await db().page.count({
    where: pagesOf(id),
    select: { _all: true, limit: true },
  });
  const where = { ownerId: id };
  const first = await db().page.findMany({ where, orderBy: { id: "asc" }, take: SECTIONS_NAMED });
  const sections = {
    count: first.length < SECTIONS_NAMED ? first.length : await db().page.count({ where }),
    titles: first.map(titleOfRow),
  };
  const spent = await spentBy(db(), id);
  return { id, name, budget, submittedAt, hasLink: !!tokenHash, pages, limits, spent, sections };
}
