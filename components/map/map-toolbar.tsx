import { ChevronsDownUp, ChevronsUpDown } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { Select } from "@/components/ui/input";
import { Segmented } from "@/components/ui/segmented";
import type { Showing } from "@/lib/export/map/changes";
import { COLOUR_BY, type ColourBy } from "@/lib/export/map/colouring";
import { FindPage } from "./find-page";
import type { SiteMap } from "./use-site-map";

const SHOWINGS: { value: Showing; label: string }[] = [
  { value: "today", label: "Today" },
  { value: "plan", label: "Plan" },
  { value: "both", label: "Both" },
];

/** `children` are more tools, at its far end. */
export function MapToolbar({
  map,
  children,
}: {
  map: SiteMap;
  children?: ReactNode;
}): ReactElement {
  const { marks, showing, colourBy, navigation, browsing } = map;
  return (
    <div className="flex flex-wrap items-center gap-2 border-b bg-surface px-3 py-2">
      {marks && <Segmented label="Show" value={showing} options={SHOWINGS} onChange={map.show} />}
      <Select
        aria-label="Colour by"
        className="max-sm:flex-1 max-sm:basis-36"
        value={colourBy}
        onChange={({ target }) => map.setColourBy(target.value as ColourBy)}
      >
        {COLOUR_BY.map((name) => (
          <option key={name} value={name}>
            Colour by {name}
          </option>
        ))}
      </Select>
      <FindPage navigation={navigation} onFound={browsing.reveal} />
      <div className="flex max-sm:hidden">
        <IconButton label="Unfold all" onClick={() => browsing.openAll(true)}>
          <ChevronsUpDown />
        </IconButton>
        <IconButton label="Fold all" onClick={() => browsing.openAll(false)}>
          <ChevronsDownUp />
        </IconButton>
      </div>
      <div className="ml-auto flex items-center gap-0.5">{children}</div>
    </div>
  );
}
