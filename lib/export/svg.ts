import { headlineOf, summarise } from "@/lib/analysis/figures/summary";
import { navigationOf } from "@/lib/navigation/navigation";
import { countOf } from "@/lib/plan/words";
import { hasToday, markChanges } from "./map/changes";
import { drawPicture, MOST_CARDS, widestExtent, type Extent } from "./map/picture";
import { svgOf } from "./map/svg-of";
import { siteNameOf } from "./menu";
import type { Export, ExportSource } from "./types";
/** The planned site map, with what changes marked. */
export function write(source: ExportSource): Export {
  const { plan, result } = source;
  const navigation = navigationOf(plan, result);
  const extent = widestExtent(navigation) ?? 0;
  const map = hasToday(plan) ? markChanges(navigation).plan : { navigation, changes: new Map() };
  const folded = extent === "all" ? [] : [describeFolding(extent)];
  const summary = summarise(result, plan);
  const outcome = summary.limits > 0 || summary.changes ? headlineOf(summary).outcome : "Site map.";
  const [sheet] = drawPicture({
    title: siteNameOf(source) ?? "Planned menus",
    subtitle: [outcome, ...folded].join(" "),
    maps: [map],
    colourBy: "change",
    extent,
  });
  return { content: svgOf(sheet), notes: folded };
}

function describeFolding(extent: Extent): string {
  const counted =
    typeof extent === "number" ? `Entries below level ${extent}` : "Pages that are in no menu";
  return `${counted} are counted and not drawn, since one sheet holds ${countOf(MOST_CARDS, "card")}.`;
}
