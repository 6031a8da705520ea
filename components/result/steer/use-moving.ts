import { use, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { SessionContext } from "@/components/scenarios/use-scenario";
import {
  decisionsFor,
  dropAt,
  isCrowding,
  labelToKeep,
  orderAfter,
  type Drop,
  type Spot,
} from "@/lib/analysis/decisions/drops";
import { MovePrices } from "@/lib/analysis/decisions/move-prices";
import { describeMovePrice } from "@/lib/analysis/decisions/words";
import type { NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { once } from "@/lib/plan/once";
import { countOf } from "@/lib/plan/words";
import type { Browsing } from "../menus/use-browsing";
import type { MenuEditor } from "../menus/use-menu-choices";
import type { Solved } from "../use-solved";
import type { Decide } from "./use-decide";

const PAGES_NAMED = 3;
const CROWDING = "This menu is full. Making room may cost more.";

/** A drop, with its price in words. */
export interface Offer extends Drop {
  price: string;
  /** "Wins the limit of Apply", and the same for those that it loses. */
  won?: string;
  lost?: string;
  /** Set if the solve that follows may well change the price. */
  caution?: string;
}

/** An entry is picked up, offered to one spot after another, and dropped: by pointer, touch or keys. */
export interface Moving {
  held: NavigationEntry | undefined;
  pickUp: (item: NavigationEntry) => void;
  offerAt: (spot: Spot) => Offer | undefined;
  /** With no offer, it puts the entry back. */
  drop: (offer: Offer | undefined) => void;
  /** What last happened, for screen readers. */
  news: string;
}

interface MovingOptions {
  solved: Solved;
  navigation: Navigation;
  browsing: Browsing;
  editor: MenuEditor;
  decide: Decide;
}

export function useMoving({
  solved: { plan, result },
  navigation,
  browsing,
  editor,
  decide,
}: MovingOptions): Moving {
  const [heldId, setHeldId] = useState<string>();
  const [news, setNews] = useState("");
  const held = heldId === undefined ? undefined : navigation.entries.get(heldId);
  const prices = useMemo(() => once(() => new MovePrices(plan, result.tree)), [plan, result]);

  const setHolding = use(SessionContext)?.setHolding;
  const isHolding = held !== undefined;
  useEffect(() => {
    setHolding?.(isHolding);
    return () => setHolding?.(false);
  }, [setHolding, isHolding]);

  // An entry that is dropped into a closed menu is shown there once the new layout has come.
  const dropped = useRef<string>(undefined);
  const showDropped = useEffectEvent(() => {
    const item = dropped.current && navigation.entries.get(dropped.current);
    dropped.current = undefined;
    if (item) browsing.reveal(item);
  });
  useEffect(() => showDropped(), [result]);

  function nameLimits(verb: string, paths: string[]): string | undefined {
    if (paths.length === 0) return undefined;
    const titles = paths
      .slice(0, PAGES_NAMED)
      .map((path) => navigation.entries.get(path)?.label ?? path);
    return `${verb} ${countOf(paths.length, "limit")}: ${titles.join(", ")}${paths.length > PAGES_NAMED ? "…" : ""}`;
  }

  return {
    held,
    news,
    pickUp(item) {
      if (!item.parent || item.group) return;
      prices();
      setHeldId(item.id);
      setNews(`Picked up ${item.label}.`);
    },
    offerAt(spot) {
      const drop = held && dropAt(held, spot, plan.settings.layout);
      if (!drop) return undefined;
      if (drop.isReorder) return { ...drop, price: "costs nothing" };
      const price = prices().of(held.source, { to: drop.holder.source, place: drop.place });
      if (!price) return undefined;
      return {
        ...drop,
        price: describeMovePrice(price),
        won: nameLimits("Wins", price.won),
        lost: nameLimits("Loses", price.lost),
        caution: isCrowding(drop, plan) ? CROWDING : undefined,
      };
    },
    drop(offer) {
      setHeldId(undefined);
      if (!held) return;
      browsing.reveal(held);
      setNews(
        offer ? `Dropped ${held.label} ${offer.words}.` : `${held.label} stays where it was.`,
      );
      if (!offer) return;

      // A decision can only order a section's own entries, and an order that was chosen overrides it.
      const { isReorder, holder, next, place } = offer;
      const isBeyondDecision = holder.choice?.order || next?.promoted || (next && !next.path);
      if (isReorder || (isBeyondDecision && holder.path && place !== "none" && place !== "list")) {
        editor.order(holder, orderAfter(held, offer));
      }
      if (isReorder) return;
      dropped.current = held.id;
      decide(decisionsFor(held.id, offer, labelToKeep(held, plan)));
    },
  };
}

/** "In Study, before Fees: adds 12 clicks. Loses 1 limit: Apply" */
export function describeOffer({ words, price, won, lost, caution }: Offer): string {
  return [`${words[0].toUpperCase()}${words.slice(1)}: ${price}`, won, lost, caution]
    .filter(Boolean)
    .join(". ");
}
