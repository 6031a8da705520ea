import { useState } from "react";
import { SEARCH_PAUSE_MS, useAnswer } from "@/components/ui/use-answer";
import type { Failure, Outcome } from "@/lib/server/outcome";
import { FIRST_PAGES, type PageQuery } from "@/lib/server/owners/schema";

export interface ListingState<Value> {
  query: PageQuery;
  /** The latest that has come. It stays in view while the next is fetched, and if that fails. */
  listing: Value | undefined;
  isLoading: boolean;
  failure: Failure | undefined;
  ask: (change: Partial<PageQuery>) => void;
}

/** Fetches an owner's pages as the query changes. `initial` is the answer to FIRST_PAGES. */
export function useListing<Value>(
  load: (query: PageQuery) => Promise<Outcome<Value>>,
  initial?: Value,
): ListingState<Value> {
  // Questions are counted, so that asking the same one again fetches it again.
  const [{ query, count, pauseMs }, setAsked] = useState({
    query: FIRST_PAGES,
    count: 0,
    pauseMs: 0,
  });
  const { value, failure, isLoading } = useAnswer({
    key: count,
    ask: () => load(query),
    pauseMs,
    known: count === 0 ? initial : undefined,
  });
  const [listing, setListing] = useState(value);
  if (value && value !== listing) setListing(value);

  const ask = (change: Partial<PageQuery>): void =>
    setAsked({
      query: { ...query, start: 0, ...change },
      count: count + 1,
      pauseMs: change.search ? SEARCH_PAUSE_MS : 0,
    });
  return { query, listing, failure, isLoading, ask };
}
