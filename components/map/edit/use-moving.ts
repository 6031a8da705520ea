import { skipToken, useQuery } from "@tanstack/react-query";
import { useEffect, useMemo, useState } from "react";
import type { Solved } from "@/components/result/use-solved";
import { useSolver } from "@/components/result/use-solver";
import { LIVE_PAGES } from "@/components/scenarios/use-scenario";
import type { Spot } from "@/lib/analysis/decisions/drops";
import { MovePrices } from "@/lib/analysis/decisions/move-prices";
import { estimateMove, moveTo, type Move, type Settled } from "@/lib/analysis/decisions/moves";
import { describeMovePrice } from "@/lib/analysis/decisions/words";
import type { NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import type { Decision } from "@/lib/plan/decisions";
import { once } from "@/lib/plan/once";
import { countOf } from "@/lib/plan/words";
import type { SiteMap } from "../use-site-map";
import { nameOfEntries } from "./changes";

const PAGES_NAMED = 3;

/** What a drop would do, in words. */
export interface Offer {
  /** None if it is refused. */
  move?: Move;
  /** "adds 12 clicks", or the reason for a refusal. */
  price: string;
  /** No solve has confirmed the price. */
  isEstimate?: boolean;
  /** "Wins 1 limit: Apply", and the same for those that it loses. */
  won?: string;
  lost?: string;
}

/** Entries are picked up, offered to one spot after another, and dropped: by pointer, touch or keys. */
export interface Moving {
  held: NavigationEntry[];
  pickUp: (entries: NavigationEntry[]) => void;
  /** With no move, it puts the entries back. */
  drop: (move: Move | undefined) => void;
  /** What last happened, for screen readers. */
  news: string;
  pricing: Pricing;
}

interface Pricing {
  held: NavigationEntry[];
  planned: Navigation;
  estimates: () => MovePrices;
  /** None while the stored result is behind the plan, since a price is a difference from that result. */
  settle: ((decisions: Decision[], signal: AbortSignal) => Promise<Settled>) | undefined;
  /** Differs for each result. */
  key: number;
}

interface MovingOptions {
  /** With any edits that wait for a solve. */
  solved: Solved;
  /** The stored result and when it was solved, if it is up to date. */
  fresh: { solved: Solved; at: number } | undefined;
  map: SiteMap;
  onMove: (move: Move) => void;
  setHolding: (isHolding: boolean) => void;
}

export function useMoving({ solved, fresh, map, onMove, setHolding }: MovingOptions): Moving {
  const { planned, browsing } = map;
  const [ids, setIds] = useState<string[]>([]);
  const [news, setNews] = useState("");
  const held = useMemo(() => ids.flatMap((id) => planned.entries.get(id) ?? []), [ids, planned]);
  const estimates = useMemo(
    () => once(() => new MovePrices(solved.plan, solved.result.tree)),
    [solved],
  );
  const solver = useSolver();

  const isHolding = held.length > 0;
  useEffect(() => {
    setHolding(isHolding);
    return () => setHolding(false);
  }, [setHolding, isHolding]);

  // A selection comes before most moves, which leaves the thread time to start.
  const wanted =
    isHolding || (browsing.current && solved.plan.pages.length <= LIVE_PAGES)
      ? fresh?.solved
      : undefined;
  useEffect(() => void (wanted && solver.load(wanted)), [solver, wanted]);

  return {
    held,
    news,
    pickUp(entries) {
      const movable = entries.filter(({ parent, group }) => parent && !group);
      setIds(movable.map(({ id }) => id));
      if (movable.length > 0) setNews(`Picked up ${nameOfEntries(movable)}.`);
    },
    drop(move) {
      setIds([]);
      if (!isHolding) return;
      browsing.reveal(held[0].id);
      setNews(
        move
          ? `Dropped ${nameOfEntries(held)} ${move.drop.words}.`
          : `Put ${nameOfEntries(held)} back.`,
      );
      if (move) onMove(move);
    },
    pricing: {
      held,
      planned,
      estimates,
      settle:
        fresh &&
        ((decisions, signal) =>
          solver.ask(fresh.solved, { question: "settle", decisions }, signal)),
      key: fresh?.at ?? 0,
    },
  };
}

/** The price of dropping the held entries at a spot: an estimate at once, and then the outcome of a solve. */
export function useOffer(
  { held, planned, estimates, settle, key }: Pricing,
  spot: Spot | undefined,
): Offer | undefined {
  const found = spot && held.length > 0 ? moveTo(held, spot, planned.plan) : undefined;
  const move = found && "drop" in found ? found : undefined;
  const { holder, place, next, isReorder } = { ...move?.drop };
  const { data: settled } = useQuery({
    queryKey: ["price", key, held.map(({ id }) => id), holder?.id, place, next?.id],
    queryFn:
      move && settle && !isReorder ? ({ signal }) => settle(move.decisions, signal) : skipToken,
    staleTime: Infinity,
  });
  if (!found) return undefined;
  if ("refusal" in found) return { price: found.refusal };
  if (isReorder) return { move, price: "costs nothing" };
  if (settled && "refusal" in settled) return { price: settled.refusal };

  const price = settled?.price ?? estimateMove(found, estimates());
  function nameLimits(verb: string, paths: string[]): string | undefined {
    if (paths.length === 0) return undefined;
    const titles = paths
      .slice(0, PAGES_NAMED)
      .map((path) => planned.entries.get(path)?.label ?? path);
    return `${verb} ${countOf(paths.length, "limit")}: ${titles.join(", ")}${paths.length > PAGES_NAMED ? "…" : ""}`;
  }
  return {
    move,
    price: describeMovePrice(price),
    isEstimate: !settled?.proven,
    won: nameLimits("Wins", price.won),
    lost: nameLimits("Loses", price.lost),
  };
}

/** "In Study, before Fees: adds 12 clicks. Loses 1 limit: Apply" */
export function describeOffer({ move, price, isEstimate, won, lost }: Offer): string {
  if (!move) return price;
  const { words } = move.drop;
  const priced = `${words[0].toUpperCase()}${words.slice(1)}: ${price}${isEstimate ? " (estimate)" : ""}`;
  return [priced, won, lost].filter(Boolean).join(". ");
}
