import { useState, type ReactElement } from "react";
import { EntryPanel } from "@/components/map/entry-panel";
import { WhyDialog } from "@/components/result/explanations";
import { FirstResult } from "@/components/result/first-result";
import { Headline } from "@/components/result/headline";
import { Tab, TabList, TabPanel, Tabs } from "@/components/ui/tabs";
import { isAsDrawn } from "@/lib/analysis/figures/settings-words";
import { Advice } from "./advice";
import { ScenarioSettings } from "./scenario-settings";
import type { OpenPlan, WorkspaceProps } from "./use-plan";

interface SidePanelProps extends WorkspaceProps {
  plan: OpenPlan;
  /** Brings an entry into view on the map. */
  onShow: (id: string) => void;
}

/** What the scenario achieves, over its advice, its settings and the selected page. */
export function SidePanel(props: SidePanelProps): ReactElement {
  const { scenario, plan } = props;
  const { map, source, editable } = plan;
  const summary = scenario.result?.summary;
  const selectedId = map.browsing.current?.id;
  const [tab, setTab] = useState({ name: "advice", selectedId });
  // The panel follows the selection, but not while an entry is held and the selection is only a target.
  if (tab.selectedId !== selectedId && plan.editing.moving.held.length === 0) {
    setTab({ selectedId, name: selectedId ? "page" : tab.name === "page" ? "advice" : tab.name });
  }
  const [explainedPath, explain] = useState<string>();
  const explained = explainedPath && map.planned.entries.get(explainedPath);
  const hasNoFigures =
    summary?.optimal &&
    ((summary.limits === 0 && !summary.clicks) || (isAsDrawn(scenario.settings) && !map.marks));

  return (
    <aside
      aria-label="Side panel"
      className="flex shrink-0 flex-col bg-surface max-lg:border-t lg:w-88 lg:border-l"
    >
      {summary && (
        <div className="px-4 pt-4 pb-1">
          {hasNoFigures ? (
            <FirstResult source={source} settings={scenario.settings} canEdit={editable} />
          ) : (
            <Headline summary={summary} />
          )}
        </div>
      )}
      <Tabs
        value={tab.name}
        onValueChange={(name) => setTab({ name, selectedId })}
        className="flex min-h-0 flex-1 flex-col *:[[role=tabpanel]]:relative *:[[role=tabpanel]]:overflow-y-auto *:[[role=tabpanel]]:-outline-offset-2"
      >
        <TabList aria-label="Side panel" className="shrink-0 px-1">
          <Tab value="advice">Advice</Tab>
          <Tab value="settings">Settings</Tab>
          <Tab value="page">Page</Tab>
        </TabList>
        <TabPanel value="advice">
          <Advice {...props} onExplain={explain} />
        </TabPanel>
        <TabPanel value="settings">
          <ScenarioSettings {...props} />
        </TabPanel>
        <TabPanel value="page">
          <EntryPanel
            map={map}
            pages={plan.pages}
            editing={editable && map.showing === "plan" ? plan.editing : undefined}
            onExplain={explain}
          />
        </TabPanel>
      </Tabs>
      {explained && (
        <WhyDialog source={source} page={explained} onClose={() => explain(undefined)} />
      )}
    </aside>
  );
}
