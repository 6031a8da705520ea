import { ChevronsDownUp, ChevronsUpDown, List, Move, Network } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Segmented } from "@/components/ui/segmented";
import type { NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { once } from "@/lib/plan/once";
import { countOf } from "@/lib/plan/words";
import { decidedTreeOf } from "@/lib/rules/decided-tree";
import type { Relabel } from "../label-input";
import { Dragging } from "../steer/dragging";
import { MoveBar, MoveNews, onMoveKey } from "../steer/move-bar";
import type { Moving } from "../steer/use-moving";
import { Diagram } from "./diagram";
import { EntryDetails } from "./entry-details";
import { FindPage } from "./find-page";
import { Legend } from "./marks";
import { OutlineList } from "./outline-list";
import type { Browsing } from "./use-browsing";
import { movableMenuOf, type MenuEditor } from "./use-menu-choices";

interface MenusPanelProps {
  navigation: Navigation;
  relabel: Relabel;
  browsing: Browsing;
  editor: MenuEditor | undefined;
  moving: Moving | undefined;
  moved: ReadonlySet<string>;
  /** More buttons for the selected entry. */
  actionsFor: (item: NavigationEntry) => ReactNode;
  onExplain: (path: string) => void;
}

export function MenusPanel({
  navigation,
  relabel,
  browsing,
  editor,
  moving,
  moved,
  actionsFor,
  onExplain,
}: MenusPanelProps): ReactElement {
  const [view, setView] = useState<"diagram" | "outline">("diagram");
  const panel = useRef<HTMLDivElement>(null);
  const topics = useMemo(
    () => once(() => decidedTreeOf(navigation.plan).topics),
    [navigation.plan],
  );
  const { selected } = browsing;
  const selectedId = selected?.id;
  const isMoving = moving?.held !== undefined;
  const columns = navigation.home.children.length;

  const hasChoice = Boolean(
    browsing.selected && (browsing.selected.choice ?? movableMenuOf(browsing.selected)?.choice),
  );

  const toCheck = useMemo(
    () => [...navigation.entries.values()].filter(({ marks }) => marks.includes("check")),
    [navigation],
  );
  const showNextToCheck = (): void =>
    browsing.reveal(
      toCheck[(toCheck.findIndex(({ id }) => id === selectedId) + 1) % toCheck.length],
    );

  // The focus is lost when the button that led here, or that reset a menu, goes away. And without a
  // pointer, nothing else would bring an entry below the window's edge into sight.
  useEffect(() => {
    if (selectedId === undefined) return;
    const hasLostFocus = document.activeElement === document.body;
    if (hasLostFocus) panel.current?.querySelector<HTMLElement>("[role=tree]")?.focus();
    if (hasLostFocus || panel.current?.querySelector(":focus-visible")) {
      panel.current?.scrollIntoView({ block: "nearest" });
    }
  }, [selectedId, hasChoice, isMoving, columns]);

  return (
    <Dragging navigation={navigation} moving={moving} moved={moved} onSelect={browsing.reveal}>
      <div
        ref={panel}
        onKeyDownCapture={(event) => moving && onMoveKey(event, { moving, selected })}
      >
        {moving && <MoveNews moving={moving} selected={selected} />}
        <div className="flex flex-wrap items-center gap-2 px-3 py-2.5 sm:px-4">
          <Segmented
            label="View"
            value={view}
            onChange={setView}
            options={[
              { value: "diagram", label: [<Network key="icon" />, "Diagram"] },
              { value: "outline", label: [<List key="icon" />, "Outline"] },
            ]}
          />
          <div className="ml-auto flex sm:order-last">
            <Button size="sm" variant="ghost" onClick={() => browsing.openAll(true)}>
              <ChevronsUpDown /> <span className="max-md:sr-only">Expand all</span>
            </Button>
            <Button size="sm" variant="ghost" onClick={() => browsing.openAll(false)}>
              <ChevronsDownUp /> <span className="max-md:sr-only">Collapse all</span>
            </Button>
          </div>
          <FindPage navigation={navigation} onFound={browsing.reveal} />
          {editor && (
            <p className="px-1 text-xs text-muted max-xl:hidden">Drag an entry to move it.</p>
          )}
        </div>
        {toCheck.length > 0 && (
          <Notice
            tone="warn"
            className="mx-3 mb-2.5 py-2! sm:mx-4"
            actions={
              <Button size="sm" onClick={showNextToCheck}>
                Show {toCheck.length > 1 ? "next" : "it"}
              </Button>
            }
          >
            {countOf(toCheck.length, "generated menu has", "generated menus have")} a name that may
            not tell visitors what is inside.
          </Notice>
        )}
        <div className="h-[clamp(24rem,100dvh-22rem,46rem)] border-t">
          {/* The key fits the diagram to its frame again when a solve changes its columns. */}
          {view === "diagram" ? (
            <Diagram key={columns} browsing={browsing} />
          ) : (
            <OutlineList browsing={browsing} />
          )}
        </div>
        <div className="grid min-h-16 grid-cols-1 items-center rounded-b-xl border-t bg-surface px-4 py-2.5 has-[section]:sticky has-[section]:bottom-0">
          {moving?.held ? (
            <MoveBar moving={moving} selected={selected} />
          ) : selected ? (
            <EntryDetails
              item={selected}
              topic={topics().find(({ path }) => path === selected.id)}
              editor={editor}
              relabel={relabel}
              onExplain={onExplain}
            >
              {moving && selected.parent && !selected.group && (
                <Button
                  size="sm"
                  title="Pick it up (Space), or drag it"
                  onClick={() => moving.pickUp(selected)}
                >
                  <Move /> Move to…
                </Button>
              )}
              {actionsFor(selected)}
            </EntryDetails>
          ) : (
            <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
              <Legend />
              {editor && (
                <p className="text-xs text-muted">
                  Select an entry to move, rename or comment on it.
                </p>
              )}
            </div>
          )}
        </div>
      </div>
    </Dragging>
  );
}
