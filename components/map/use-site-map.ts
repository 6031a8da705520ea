import { useMemo, useState } from "react";
import { hasToday, markChanges, type Marked, type Showing } from "@/lib/export/map/changes";
import { colouringOf, type ColourBy, type Colouring } from "@/lib/export/map/colouring";
import type { Navigation } from "@/lib/navigation/navigation";
import { once } from "@/lib/plan/once";
import { useBrowsing, type Browsing } from "./use-browsing";

/** Setting a larger site against Today takes a second or more, so that waits until it is asked for. */
const MOST_MARKED_AT_FIRST = 12_000;
const NO_CHANGES: Marked["changes"] = new Map();

/** What a site map shows, and how. */
export interface SiteMap {
  planned: Navigation;
  /** None if the site has no Today. */
  marks: (() => Record<Showing, Marked>) | undefined;
  showing: Showing;
  show: (showing: Showing) => void;
  colourBy: ColourBy;
  setColourBy: (colourBy: ColourBy) => void;
  /** The one that shows. */
  navigation: Navigation;
  colouring: Colouring;
  browsing: Browsing;
}

export function useSiteMap(planned: Navigation): SiteMap {
  const [showing, show] = useState<Showing>("plan");
  const [wanted, setColourBy] = useState<ColourBy>();
  const colourBy =
    wanted ?? (planned.plan.pages.length > MOST_MARKED_AT_FIRST ? "clicks" : "change");
  const marks = useMemo(
    () => (hasToday(planned.plan) ? once(() => markChanges(planned)) : undefined),
    [planned],
  );
  const { navigation, colouring } = useMemo(() => {
    const isPlain = !marks || (showing === "plan" && colourBy !== "change");
    const marked = isPlain ? { navigation: planned, changes: NO_CHANGES } : marks()[showing];
    return { navigation: marked.navigation, colouring: colouringOf(marked, colourBy) };
  }, [planned, marks, showing, colourBy]);
  const browsing = useBrowsing(navigation);
  return { planned, marks, showing, show, colourBy, setColourBy, navigation, colouring, browsing };
}
