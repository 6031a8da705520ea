import { InputError } from "@/lib/plan/errors";
import { addressOf, isWebAddress, pageKey } from "@/lib/plan/urls";
import type { Place } from "@/lib/plan/values";
import type { OwnerAccess } from "@/lib/server/access/scopes";
import { selectPages } from "@/lib/server/db/bulk-reads";
import { db, type PageRow } from "@/lib/server/db/client";
import { titleOfRow, toPage } from "@/lib/server/pages/rows";
import { readProject } from "@/lib/server/projects/reads";
import { listMatches, startWithin } from "./listing";
import { PAGES_LISTED, type Listing, type Need, type PageQuery } from "./schema";
import { pagesOf, spentBy } from "./spending";

/** An owner's points. With no budget they may use any number. */
export interface Points {
  budget: number | null;
  spent: number;
}

/** Where an owner stands in the round. */
export interface Standing {
  name: string;
  projectName: string;
  isClosed: boolean;
  submittedAt: Date | null;
  pages: number;
  points: Points;
}

/** As much of a page as its owner may see. */
export interface OwnPage {
  id: number;
  title: string;
  path: string;
  address: string | undefined;
  visits: number | undefined;
  crawlDepth: number | undefined;
  place: Place | undefined;
  need: Need;
  /** Why the owner cannot change its need. */
  locked: "home" | "required" | undefined;
}

export async function readStanding(access: OwnerAccess): Promise<Standing> {
  const { id, name, budget, submittedAt, project } = await db().owner.findUniqueOrThrow({
    where: { id: access.ownerId },
    include: { project: true },
  });
  return {
    name,
    projectName: project.name,
    isClosed: project.roundClosedAt !== null,
    submittedAt,
    pages: await db().page.count({ where: pagesOf(id) }),
    points: { budget, spent: await spentBy(db(), id) },
  };
}

export async function listOwnPages(
  access: OwnerAccess,
  query: PageQuery,
): Promise<Listing<OwnPage>> {
  const listing = await findPages(access, query);
  const ids = listing.items.map(({ id }) => id);
  const rows = await selectPages(db(), access.projectId, { by: "id", among: ids });
  const { site, home } = await readProject(access);

  const items = rows.map((row): OwnPage => {
    const page = toPage(row, new Map());
    const { path, visits, crawlDepth, place } = page;
    const address = addressOf(page, site ?? undefined);
    return {
      id: row.id,
      title: titleOfRow(row),
      path,
      address: address && isWebAddress(address) ? address : undefined,
      visits,
      crawlDepth,
      place,
      need: needOf(row),
      locked: lockOf(row, home),
    };
  });
  return { ...listing, items };
}

async function findPages(
  { ownerId }: OwnerAccess,
  query: PageQuery,
): Promise<Listing<{ id: number }>> {
  const where = { ...pagesOf(ownerId), ...(query.limited && { limit: { not: null } }) };
  const all = {
    where,
    select: { id: true, path: true, title: true },
    orderBy: { position: "asc" },
  } as const;
  // Searched here, as the two databases disagree on capitals and neither ignores accents.
  if (query.search) return listMatches(await db().page.findMany(all), query);

  const matches = await db().page.count({ where });
  const start = startWithin(matches, query);
  const items = await db().page.findMany({ ...all, skip: start, take: PAGES_LISTED });
  return { items, start, matches };
}

export function notYourPage(): InputError {
  return new InputError("This page is no longer one of yours.");
}

export function needOf({ limit, penalty, reason }: PageRow): Need {
  return { limit: limit ?? undefined, penalty: penalty ?? undefined, reason: reason ?? undefined };
}

/** A required limit beats any penalty, so an owner who could tighten one would always win. */
export function lockOf({ path, required }: PageRow, home: string): OwnPage["locked"] {
  if (pageKey(path) === pageKey(home)) return "home";
  return required ? "required" : undefined;
}
