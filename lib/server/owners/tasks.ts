import { demandsOf } from "@/lib/plan/demands";
import { placementsByPath, trailOf } from "@/lib/plan/entries";
import { unpackPlan, unpackResult, type PackedResult } from "@/lib/server/results/packing";
import { listMatches } from "./listing";
import type { Listing, PageQuery } from "./schema";

/** Where one of an owner's pages stands in a result. */
export interface Place {
  path: string;
  title: string;
  clicks: number;
  /** The titles from home down to the page itself. */
  trail: string[];
  /** The scenario's limit, which need not be the one that the owner entered. */
  limit: number | undefined;
  missed: boolean;
}

export interface Places extends Listing<Place> {
  /** Of all the owner's pages, whatever the query. */
  limits: number;
  missed: number;
}

/** Missed limits first, then met ones, then the rest. Pages newer than the result are left out. */
export function listPlaces(input: {
  stored: PackedResult;
  paths: string[];
  query: PageQuery;
}): Places {
  const demands = demandsOf(unpackPlan(input.stored));
  const placements = placementsByPath(unpackResult(input.stored).tree);
  const places = input.paths.flatMap((path): Place[] => {
    const placement = placements.get(path);
    if (!placement) return [];
    const { entry, depth: clicks } = placement;
    const limit = demands.get(path)?.limit;
    const trail = trailOf(placement).map(({ title }) => title);
    const missed = limit !== undefined && clicks > limit;
    return [{ path, title: entry.title, clicks, trail, limit, missed }];
  });

  const missed = places.filter((place) => place.missed);
  const met = places.filter((place) => !place.missed && place.limit !== undefined);
  const rest = input.query.limited ? [] : places.filter((place) => place.limit === undefined);
  return {
    ...listMatches([...missed, ...met, ...rest], input.query),
    limits: missed.length + met.length,
    missed: missed.length,
  };
}
