import { clsx } from "clsx";
import { Check, MousePointerClick, Pencil, RotateCcw } from "lucide-react";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/input";
import { hasToday } from "@/lib/export/map/changes";
import type { Navigation } from "@/lib/navigation/navigation";
import { standingNavigation, todayOf } from "@/lib/navigation/today";
import type { Plan } from "@/lib/plan/schema";
import { countOf } from "@/lib/plan/words";
import type { Relabel } from "../label-input";
import { Site, type SiteProps } from "./site";
import { firstVisit, type Visit } from "./visit";

interface PreviewProps {
  planned: Navigation;
  /** None for a viewer. */
  relabel: Relabel | undefined;
}

/** Today's site beside the planned one. A click in either takes both to the same page. */
export function Preview({ planned, relabel }: PreviewProps): ReactElement {
  const { plan } = planned;
  const [visit, setVisit] = useState(() => firstVisit(planned));
  const [wantsToday, setWantsToday] = useState(true);
  const [isEditing, setEditing] = useState(false);
  const canCompare = hasToday(plan);
  // On a large site today's menus take a moment, which the planned ones need not wait for.
  const isTodayDue = useDeferredValue(true, false);
  const showsToday = wantsToday && canCompare;
  const shared = { visit, onVisit: setVisit };

  return (
    <div className="@container grid grid-cols-1 gap-3 p-3 sm:p-4">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <div className="flex min-h-8 flex-1 basis-60 items-center gap-2 text-muted">
          <MousePointerClick className="text-accent" />
          <p role="status">{describeVisit(visit, isEditing)}</p>
          {visit.clicks > 0 && (
            <IconButton
              label="Start again"
              onClick={() => setVisit({ ids: [], isOpen: false, clicks: 0 })}
            >
              <RotateCcw />
            </IconButton>
          )}
        </div>
        {canCompare && (
          <Checkbox
            label="Show today’s"
            checked={wantsToday}
            onChange={(event) => setWantsToday(event.target.checked)}
          />
        )}
        {relabel && (
          <Button
            size="sm"
            variant={isEditing ? "primary" : "secondary"}
            onClick={() => setEditing(!isEditing)}
          >
            {isEditing ? <Check /> : <Pencil />} {isEditing ? "Done" : "Edit labels"}
          </Button>
        )}
      </div>
      <div
        className={clsx(
          "grid grid-cols-1 gap-4",
          showsToday && "@4xl:grid-cols-[minmax(0,1fr)_minmax(0,1.9fr)]",
        )}
      >
        <Site
          {...shared}
          name="Planned"
          navigation={planned}
          relabel={isEditing ? relabel : undefined}
        />
        {showsToday && isTodayDue && <TodaysSite {...shared} plan={plan} />}
      </div>
    </div>
  );
}

function TodaysSite({
  plan,
  ...site
}: Pick<SiteProps, "visit" | "onVisit"> & { plan: Plan }): ReactElement {
  const navigation = useMemo(() => standingNavigation(todayOf(plan)), [plan]);
  return <Site {...site} name="Today" navigation={navigation} />;
}

function describeVisit({ clicks }: Visit, isEditing: boolean): string {
  if (isEditing) return "Type over any label. Empty one to get the automatic label back.";
  return clicks > 0
    ? `${countOf(clicks, "click")} so far`
    : "Try to find a page, as a visitor would.";
}
