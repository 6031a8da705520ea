import { Placings } from "@/lib/analysis/explain/placing";
import { labelsAbove, UNLISTED } from "@/lib/analysis/menus/trail";
import { demandsOf } from "@/lib/plan/demands";
import { placementsByPath } from "@/lib/plan/entries";
import { titleOfRow, type Titled } from "@/lib/server/pages/rows";
import { unpackPlan, unpackResult, type PackedResult } from "@/lib/server/results/packing";
import { listMatches } from "./listing";
import type { Listing, PageQuery } from "./schema";

/** Where one of an owner's pages stands in a result. */
export interface Place {
  path: string;
  title: string;
  /** Null if it is out of the navigation. */
  clicks: number | null;
  /** The labels from home down to the page itself. */
  trail: string[];
  /** The scenario's limit, which need not be the one that the owner entered. */
  limit: number | undefined;
  missed: boolean;
  /** What put it there, in a sentence. */
  why: string;
}

export interface Places extends Listing<Place> {
  /** Of all the owner's pages, whatever the query. */
  limits: number;
  missed: number;
}

/** Missed limits first, then met ones, then the rest. Pages newer than the result are left out. */
export function listPlaces(input: {
  stored: PackedResult;
  pages: Titled[];
  query: PageQuery;
}): Places {
  const plan = unpackPlan(input.stored);
  const demands = demandsOf(plan);
  const result = unpackResult(input.stored);
  const placements = placementsByPath(result.tree);
  const unlisted = new Set(result.unlisted);
  const places = input.pages.flatMap((page): Omit<Place, "why"> | [] => {
    const { path } = page;
    const [placement, limit] = [placements.get(path), demands.get(path)?.limit];
    if (!placement && !unlisted.has(path)) return [];
    const missed = limit !== undefined && (!placement || placement.depth > limit);
    const title = placement?.entry.label ?? titleOfRow(page);
    const trail = placement ? [...labelsAbove(placement), title] : [UNLISTED];
    return { path, title, clicks: placement?.depth ?? null, trail, limit, missed };
  });

  const missed = places.filter((place) => place.missed);
  const met = places.filter((place) => !place.missed && place.limit !== undefined);
  const rest = input.query.limited ? [] : places.filter((place) => place.limit === undefined);
  const listing = listMatches([...missed, ...met, ...rest], input.query);
  const placings = new Placings(plan, result, demands);
  return {
    ...listing,
    items: listing.items.map((place) => ({
      ...place,
      why: placings.why(place.path, placements.get(place.path)),
    })),
    limits: missed.length + met.length,
    missed: missed.length,
  };
}
