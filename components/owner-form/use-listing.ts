import { useEffect, useEffectEvent, useState } from "react";
import { attempt } from "@/components/ui/use-action";
import type { Failure, Outcome } from "@/lib/server/outcome";
import { FIRST_PAGES, type PageQuery } from "@/lib/server/owners/schema";

/** How long typing must pause before it is searched for. */
const TYPING_PAUSE_MS = 250;

export interface ListingState<Value> {
  query: PageQuery;
  /** The latest that has come. It stays in view while the next is fetched. */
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
  const [query, setQuery] = useState(FIRST_PAGES);
  const [answer, setAnswer] = useState<{ query?: PageQuery; listing?: Value; failure?: Failure }>({
    query: initial && FIRST_PAGES,
    listing: initial,
  });
  const isLoading = answer.query !== query;
  const isTyping = query.search !== (answer.query?.search ?? "");

  const fetchListing = useEffectEvent(async (signal: AbortSignal) => {
    const outcome = await attempt(load(query));
    if (signal.aborted) return;
    const { listing } = answer;
    setAnswer(
      outcome.ok ? { query, listing: outcome.value } : { query, listing, failure: outcome },
    );
  });
  useEffect(() => {
    if (!isLoading) return undefined;
    const wanted = new AbortController();
    const timer = setTimeout(
      () => void fetchListing(wanted.signal),
      isTyping ? TYPING_PAUSE_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      wanted.abort();
    };
  }, [query, isLoading, isTyping]);

  const ask = (change: Partial<PageQuery>): void => setQuery({ ...query, start: 0, ...change });
  return { query, listing: answer.listing, failure: answer.failure, isLoading, ask };
}
