"use client";

import { TriangleAlert } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/spinner";
import { Tab, TabList, TabPanel, Tabs } from "@/components/ui/tabs";
import { foldPlaces } from "@/lib/analysis/menus/fold-places";
import { applyMenuChoices } from "@/lib/analysis/menus/menu-choices";
import { outlineOf } from "@/lib/analysis/menus/outline";
import { reviewOf } from "@/lib/analysis/today/review";
import { formatNumber } from "@/lib/plan/words";
import { WhyDialog } from "./explanations";
import { MenusPanel } from "./menus/menus-panel";
import { useMenuChoices } from "./menus/use-menu-choices";
import { useBrowsing } from "./menus/use-browsing";
import { MissedPanel } from "./missed-panel";
import { Preview } from "./preview/preview";
import { ShapeMenu } from "./steer/shape-menu";
import { useDecide } from "./steer/use-decide";
import { useMoved } from "./steer/use-moved";
import { useMoving } from "./steer/use-moving";
import { AgainstToday } from "./today/against-today";
import { useRelabel } from "./use-relabel";
import { useSolved, type ResultSource, type Solved } from "./use-solved";
import { WorkPanel } from "./work-panel";

interface ResultTabsProps {
  source: ResultSource;
  canEdit: boolean;
}

export function ResultTabs(props: ResultTabsProps): ReactElement {
  const { data: solved, isError, refetch } = useSolved(props.source);
  if (solved) return <LoadedTabs {...props} solved={solved} />;
  return (
    <div className="grid min-h-[32rem] place-items-center">
      {isError ? (
        <EmptyState
          icon={<TriangleAlert />}
          heading="h3"
          title="The menus could not be loaded"
          actions={<Button onClick={() => void refetch()}>Try again</Button>}
        >
          Check your connection, and that you are still signed in.
        </EmptyState>
      ) : (
        <Loading>Loading the menus…</Loading>
      )}
    </div>
  );
}

function LoadedTabs({
  source,
  canEdit,
  solved,
}: ResultTabsProps & { solved: Solved }): ReactElement {
  const { plan, result, menuChoices } = solved;
  const [tab, setTab] = useState("preview");
  const [explainedPath, explain] = useState<string>();
  const { choices, editor } = useMenuChoices(source, menuChoices);
  const outline = useMemo(() => outlineOf(plan, result.tree, choices), [plan, result, choices]);
  const folded = useMemo(() => foldPlaces(outline, plan, result), [outline, plan, result]);
  const browsing = useBrowsing(folded, canEdit ? editor.move : undefined);
  const decide = useDecide(source);
  const moving = useMoving({ solved, outline: folded, browsing, editor, decide });
  const moved = useMoved(solved);
  const relabel = useRelabel(source, plan, editor.rename);
  const explained = explainedPath && folded.entries.get(explainedPath);

  // A tab's figures are worked out when it is opened: for a large site each takes a moment.
  const review = useMemo(() => reviewOf(plan, result.tree), [plan, result]);
  const missed = useMemo(
    () => tab === "missed" && review.missedPages(outline),
    [tab, review, outline],
  );
  const steps = useMemo(
    () => tab === "work" && review.workList(applyMenuChoices(result.tree, choices)),
    [tab, review, result, choices],
  );

  function showInMenus(path: string): void {
    browsing.reveal(folded.entries.get(path) ?? folded.home);
    setTab("menus");
  }

  return (
    <Tabs value={tab} onValueChange={setTab}>
      <TabList aria-label="Result" className="px-1 sm:px-2">
        <Tab value="preview">Preview</Tab>
        <Tab value="menus">All menus</Tab>
        <Tab value="missed">
          Missed limits
          {result.missed.length > 0 && (
            <Badge tone="bad">{formatNumber(result.missed.length)}</Badge>
          )}
        </Tab>
        <Tab value="today">Today and planned</Tab>
        <Tab value="work">Work list</Tab>
      </TabList>
      <TabPanel value="menus" tabIndex={-1}>
        <MenusPanel
          outline={folded}
          relabel={relabel}
          review={review}
          browsing={browsing}
          editor={canEdit ? editor : undefined}
          moving={canEdit ? moving : undefined}
          moved={moved}
          actionsFor={(item) => canEdit && <ShapeMenu source={source} plan={plan} item={item} />}
          onExplain={explain}
        />
      </TabPanel>
      <TabPanel value="missed">
        {missed && <MissedPanel pages={missed} onExplain={explain} onShow={showInMenus} />}
      </TabPanel>
      <TabPanel value="preview" tabIndex={-1}>
        <Preview
          plan={plan}
          planned={outline}
          review={review}
          relabel={canEdit ? relabel : undefined}
        />
      </TabPanel>
      <TabPanel value="today" className="p-4 sm:p-5">
        {tab === "today" && <AgainstToday comparison={review.againstToday()} />}
      </TabPanel>
      <TabPanel value="work">{steps && <WorkPanel steps={steps} />}</TabPanel>
      {explained && (
        <WhyDialog source={source} page={explained} onClose={() => explain(undefined)} />
      )}
    </Tabs>
  );
}
