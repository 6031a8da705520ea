import { Check, ChevronDown, ChevronUp, X } from "lucide-react";
import { useId, useState, type ReactElement } from "react";
import {
  explainPlaceAction,
  readOwnJobAction,
  readPlacesAction,
} from "@/app/owner/[token]/actions";
import { CommentButton } from "@/components/comments/comment-button";
import { ReasonsPanel } from "@/components/result/reasons-panel";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { LocalTime } from "@/components/ui/local-time";
import { Progress } from "@/components/ui/progress";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { Place, Places } from "@/lib/server/owners/tasks";
import { PageList } from "./page-list";
import { useListing } from "./use-listing";

interface PlacesViewProps {
  token: string;
  solvedAt: Date;
}

/** Where the chosen scenario puts an owner's pages. */
export function PlacesView({ token, solvedAt }: PlacesViewProps): ReactElement {
  const places = useListing((query) => readPlacesAction(token, query));
  if (places.listing?.pages === 0) {
    return (
      <Panel
        title="This plan has no page of yours"
        description="None was yours when it was made. Pages that you have been given since will be in the next."
      />
    );
  }
  return (
    <div className="grid grid-cols-1 gap-5">
      {places.listing && <Summary places={places.listing} solvedAt={solvedAt} />}
      <PageList state={places} total={places.listing?.pages ?? 0}>
        {(place) => <PlaceRow key={place.path} token={token} place={place} />}
      </PageList>
    </div>
  );
}

function Summary({ places, solvedAt }: { places: Places; solvedAt: Date }): ReactElement {
  const { limits, missed } = places;
  const met = limits - missed;
  return (
    <Panel
      title={
        limits > 0
          ? `${formatNumber(met)} of your ${countOf(limits, "limit")} met`
          : "None of your pages had a limit"
      }
      description={
        <>
          In the web team’s plan, worked out on <LocalTime value={solvedAt} />. Later changes are
          not in it.
        </>
      }
    >
      {limits > 0 && <Progress label="Limits met" value={met / limits} />}
    </Panel>
  );
}

function PlaceRow({ token, place }: { token: string; place: Place }): ReactElement {
  const { path, currentPath, title, trail, clicks, limit, missed, why } = place;
  const titleId = useId();
  const [isAsking, setAsking] = useState(false);
  return (
    <li className="grid grid-cols-1 gap-2 p-4 sm:px-5">
      <div className="wrap-anywhere">
        <h2 id={titleId} className="text-base font-medium">
          {title}
        </h2>
        <p className="text-xs text-muted">{trail.join(" › ")}</p>
        <p className="mt-1.5">{why}</p>
      </div>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        {clicks !== null && <p className="font-medium tabular-nums">{countOf(clicks, "click")}</p>}
        {limit !== undefined && (
          <Badge tone={missed ? "bad" : "good"}>
            {missed ? <X /> : <Check />} Limit of {limit} {missed ? "missed" : "met"}
          </Badge>
        )}
        <span className="ml-auto flex gap-1.5">
          {currentPath && <CommentButton path={currentPath} title={title} />}
          {missed && (
            <Button
              size="sm"
              aria-expanded={isAsking}
              aria-describedby={titleId}
              onClick={() => setAsking(!isAsking)}
            >
              Why missed? {isAsking ? <ChevronUp /> : <ChevronDown />}
            </Button>
          )}
        </span>
      </div>
      {isAsking && (
        <>
          <ReasonsPanel
            start={() => explainPlaceAction(token, path)}
            poll={(jobId) => readOwnJobAction(token, jobId)}
          />
          <p className="text-xs text-muted">
            The web team may have weighted owners’ penalties, so these can differ from yours.
          </p>
        </>
      )}
    </li>
  );
}
