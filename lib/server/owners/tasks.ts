import { Placings } from "@/lib/analysis/explain/placing";
import { labelsAbove } from "@/lib/navigation/entry";
import { navigationOf } from "@/lib/navigation/navigation";
import { placementsByPath } from "@/lib/plan/entries";
import { once } from "@/lib/plan/once";
import type { Result } from "@/lib/plan/result";
import type { Plan } from "@/lib/plan/schema";
import { buildTopicTree, isPage } from "@/lib/plan/topic-tree";
import { unpack } from "@/lib/server/packed";
import type { Titled } from "@/lib/server/pages/rows";
import type { Identities } from "@/lib/server/results/identities";
import { unpackPlan, unpackResult, type PackedResult } from "@/lib/server/results/packing";
import { listMatches } from "./listing";
import type { Listing, PageQuery } from "./schema";

/** Where one of an owner's pages stands in a result. */
export interface Place {
  /** As the result has it. */
  path: string;
  /** The one that it has now, for comments. None if it is no longer the owner's. */
  currentPath: string | undefined;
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
  pages: number;
  limits: number;
  missed: number;
}

/** A result, and what tells which of its pages are one owner's. */
export interface Holding {
  stored: PackedResult;
  identities: Uint8Array | null;
  ownerId: string;
  /** Those that the owner has now. */
  pages: (Titled & { id: number })[];
}

export function holdsPage({ path, ...holding }: Holding & { path: string }): boolean {
  return pathsHeld(
    holding,
    once(() => unpackPlan(holding.stored)),
  ).has(path);
}

/** By each page's path in the result, its path now. A published plan's pages stay whose they were. */
function pathsHeld(
  { identities, ownerId, pages }: Holding,
  plan: () => Plan,
): Map<string, string | undefined> {
  if (!identities) return new Map(pages.map(({ path }) => [path, path]));
  const frozen = unpack<Identities>(identities);
  const name = frozen.owners.find(([, id]) => id === ownerId)?.[0];
  const [ids, now] = [
    new Map(frozen.pages),
    new Map<number | undefined, string>(pages.map(({ id, path }) => [id, path])),
  ];
  const held =
    name === undefined
      ? []
      : buildTopicTree(plan()).topics.filter((topic) => topic.owner === name && isPage(topic));
  return new Map(held.map(({ path }) => [path, now.get(ids.get(path))]));
}

/** Missed limits first, then met ones, then the rest. Pages newer than the result are left out. */
export function listPlaces(input: Holding & { query: PageQuery }): Places {
  const [plan, result] = [unpackPlan(input.stored), unpackResult(input.stored)];
  const { entries, demands } = navigationOf(plan, unpack<Result>(input.stored.result));

  const places = [...pathsHeld(input, () => plan)].flatMap(
    ([path, currentPath]): Omit<Place, "why"> | [] => {
      const entry = entries.get(path);
      if (!entry) return [];
      const { label: title } = entry.nearest ?? entry;
      const isListed = entry.place !== "none";
      return {
        path,
        currentPath,
        title,
        clicks: isListed ? entry.clicks : null,
        trail: [...labelsAbove(entry), ...(isListed ? [title] : [])],
        limit: entry.demand?.limit,
        missed: entry.missed,
      };
    },
  );

  const missed = places.filter((place) => place.missed);
  const met = places.filter((place) => !place.missed && place.limit !== undefined);
  const rest = input.query.limited ? [] : places.filter((place) => place.limit === undefined);
  const listing = listMatches([...missed, ...met, ...rest], input.query);
  const placements = placementsByPath(result.tree);
  const placings = new Placings(plan, result, demands);
  return {
    ...listing,
    items: listing.items.map((place) => ({
      ...place,
      why: placings.why(place.path, placements.get(place.path)),
    })),
    pages: places.length,
    limits: missed.length + met.length,
    missed: missed.length,
  };
}
