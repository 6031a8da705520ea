import { clsx } from "clsx";
import { useRef, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Input } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { Pager } from "@/components/ui/paged";
import { Segmented } from "@/components/ui/segmented";
import { Loading } from "@/components/ui/spinner";
import { countOf } from "@/lib/plan/words";
import { PAGES_LISTED, type Listing } from "@/lib/server/owners/schema";
import type { ListingState } from "./use-listing";

/** Fewer pages than this are quicker to scroll than to search. */
const SEARCHABLE = 9;

interface PageListProps<Item> {
  state: ListingState<Listing<Item>>;
  /** How many pages the owner has. */
  total: number;
  /** Returns an `li`. */
  children: (item: Item) => ReactElement;
}

/** An owner's pages, a screenful at a time, with a search. */
export function PageList<Item>({ state, total, children }: PageListProps<Item>): ReactElement {
  const { query, listing, isLoading, failure, ask } = state;
  const top = useRef<HTMLDivElement>(null);

  function turnTo(start: number): void {
    ask({ start });
    top.current?.focus({ preventScroll: true });
    top.current?.scrollIntoView();
  }

  return (
    <div ref={top} tabIndex={-1} className="grid scroll-mt-4 grid-cols-1 gap-3 outline-none">
      {total >= SEARCHABLE && (
        <div className="grid gap-2 sm:grid-cols-[1fr_auto]">
          <Input
            type="search"
            aria-label="Search your pages"
            placeholder={`Search your ${countOf(total, "page")}`}
            value={query.search}
            onChange={(event) => ask({ search: event.target.value })}
          />
          <Segmented
            label="Pages to show"
            value={query.limited ? "limited" : "all"}
            options={[
              { value: "all", label: "All pages" },
              { value: "limited", label: "With a limit" },
            ]}
            onChange={(shown) => ask({ limited: shown === "limited" })}
          />
        </div>
      )}
      {failure && (
        <Notice tone="bad" actions={<Button onClick={() => ask(query)}>Try again</Button>}>
          {failure.message}
        </Notice>
      )}
      {!listing && !failure && <Loading />}
      {listing && (
        <>
          <Card aria-busy={isLoading} className={clsx(isLoading && "opacity-70")}>
            <ul className="divide-y">{listing.items.map(children)}</ul>
            {listing.matches === 0 && (
              <p className="p-10 text-center text-muted">No pages match.</p>
            )}
          </Card>
          <Pager
            noun="pages"
            start={listing.start}
            size={PAGES_LISTED}
            total={listing.matches}
            onTurn={turnTo}
          />
          <p role="status" className="sr-only">
            {countOf(listing.matches, "page")}
          </p>
        </>
      )}
    </div>
  );
}
