"use client";

import { TriangleAlert } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Loading } from "@/components/ui/spinner";
import { Tab, TabList, TabPanel, Tabs } from "@/components/ui/tabs";
import { listMissedPages } from "@/lib/analysis/figures/missed-pages";
import { againstToday } from "@/lib/analysis/today/against-today";
import { navigationOf } from "@/lib/navigation/navigation";
import type { MenuChoice } from "@/lib/plan/menu-choice";
import { formatNumber } from "@/lib/plan/words";
import { WhyDialog } from "./explanations";
import { MenusPanel } from "./menus/menus-panel";
import { useBrowsing } from "./menus/use-browsing";
import { useMenuChoices } from "./menus/use-menu-choices";
import { MissedPanel } from "./missed-panel";
import { Preview } from "./preview/preview";
import { ShapeMenu } from "./steer/shape-menu";
import { useDecide } from "./steer/use-decide";
import { useMoved } from "./steer/use-moved";
import { useMoving } from "./steer/use-moving";
import { AgainstToday } from "./today/against-today";
import { useRelabel } from "./use-relabel";
import { useSolved, type ResultSource, type Solved } from "./use-solved";

interface ResultTabsProps {
  source: ResultSource;
  /** The names and orders that planners have given menus. */
  arranged: MenuChoice[];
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
  arranged,
  canEdit,
  solved,
}: ResultTabsProps & { solved: Solved }): ReactElement {
  const { plan, result } = solved;
  const [tab, setTab] = useState("preview");
  const [explainedPath, explain] = useState<string>();
  const { menus, editor } = useMenuChoices(source, arranged);
  // The list is new with every refresh of the screen, and a large site takes a moment to draw.
  const choices = JSON.stringify({ menus });
  const navigation = useMemo(
    () => navigationOf({ ...plan, menuChoices: JSON.parse(choices) }, result),
    [plan, result, choices],
  );
  const browsing = useBrowsing(navigation, canEdit ? editor.move : undefined);
  const decide = useDecide(source);
  const moving = useMoving({ solved, navigation, browsing, editor, decide });
  const moved = useMoved(solved);
  const relabel = useRelabel(source, plan, editor.rename);
  const explained = explainedPath && navigation.entries.get(explainedPath);

  // A tab's figures are worked out when it is opened: for a large site each takes a moment.
  const missed = useMemo(() => tab === "missed" && listMissedPages(navigation), [tab, navigation]);
  const account = useMemo(() => tab === "today" && againstToday(plan, result), [tab, plan, result]);

  function showInMenus(path: string): void {
    browsing.reveal(navigation.entries.get(path) ?? navigation.home);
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
      </TabList>
      <TabPanel value="menus" tabIndex={-1}>
        <MenusPanel
          navigation={navigation}
          relabel={relabel}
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
        <Preview planned={navigation} relabel={canEdit ? relabel : undefined} />
      </TabPanel>
      <TabPanel value="today" className="p-4 sm:p-5">
        {account && <AgainstToday comparison={account} />}
      </TabPanel>
      {explained && (
        <WhyDialog source={source} page={explained} onClose={() => explain(undefined)} />
      )}
    </Tabs>
  );
}
