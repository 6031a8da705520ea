import type { UseQueryResult } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useMemo, useRef, useState, type RefObject } from "react";
import { flushSync } from "react-dom";
import { renaming } from "@/components/map/edit/changes";
import { useMapEditing, type MapEditing } from "@/components/map/edit/use-map-editing";
import { useSteering } from "@/components/map/edit/use-steering";
import { useSiteMap, type SiteMap } from "@/components/map/use-site-map";
import { loaded, usePages, type Editing, type Task } from "@/components/pages/editing-context";
import { mistakeIn } from "@/components/pages/messages";
import { usePageEditor } from "@/components/pages/use-page-editor";
import type { Relabel } from "@/components/result/label-input";
import { useSolved, type ResultSource, type Solved } from "@/components/result/use-solved";
import { PageEditor, type EditorState } from "@/lib/editing/editor";
import { withUnsolvedEdits } from "@/lib/editing/unsolved-edits";
import { navigationOf, type Navigation } from "@/lib/navigation/navigation";
import { isArrangement } from "@/lib/plan/decisions";
import { RESULT_FORMAT } from "@/lib/plan/result";
import { planSchema } from "@/lib/plan/schema";
import type { DecisionInfo } from "@/lib/server/decisions/reads";
import type { JobState } from "@/lib/server/jobs/schema";
import type { OwnerName } from "@/lib/server/projects/reads";
import type { OwnerAnswer } from "@/lib/server/publishing/reads";
import type { OverriddenPage } from "@/lib/server/scenarios/overrides";
import type { ScenarioInfo, ScenarioName } from "@/lib/server/scenarios/reads";
import type { SuggestionInfo } from "@/lib/server/suggestions/reads";
import { LIVE_PAGES, useScenario, type ScenarioSession } from "./use-scenario";
import type { ScenarioRows } from "@/components/pages/scenario-rows";
import { movedPaths } from "@/components/pages/scenario-nesting";

export interface WorkspaceProps {
  project: { id: string; name: string; revision: number; pageCount: number; owners: OwnerName[] };
  scenario: ScenarioInfo;
  scenarios: ScenarioName[];
  version: string;
  decisions: DecisionInfo[];
  overrides: OverriddenPage[];
  suggestions: SuggestionInfo[];
  /** Empty unless the scenario is published. */
  answers: OwnerAnswer[];
  runningSolve: JobState<null> | undefined;
  hasAgreedPlan: boolean;
  isShared: boolean;
  /** Whether the planner is an editor. A published scenario is frozen for everyone. */
  isEditor: boolean;
}

/** A run of edits to the pages is solved once, when it comes to rest. */
const REST_MS = 400;

/** Stands in until a result has come, so that the screen's parts keep their state. */
const BLANK: Solved = {
  plan: planSchema.parse({ pages: [] }),
  result: {
    ...{ format: RESULT_FORMAT, optimal: false, missed: [], conflicts: [] },
    ...{ penalty: 0, promotions: 0, lowerBound: 0, limits: 0 },
    tree: { kind: "page", path: "/", title: "Home", label: "Home", children: [] },
  },
};

/** What the parts of the Plan screen share. */
export interface OpenPlan {
  editable: boolean;
  session: ScenarioSession;
  source: ResultSource;
  /** The stored result. */
  stored: UseQueryResult<Solved>;
  isLoaded: boolean;
  /** This planner's edits to the pages are about to be solved. */
  isCatchingUp: boolean;
  map: SiteMap;
  treeRef: RefObject<HTMLDivElement | null>;
  editing: MapEditing;
  relabel: Relabel;
  editor: PageEditor;
  state: EditorState;
  /** None until the project's pages have come, and for a published plan. */
  pages: Editing | undefined;
  task: Task | undefined;
  endTask: () => void;
  rows: ScenarioRows;
}

/** Joins a scenario's result, its decisions and the project's pages, so that an edit to any shows in all. */
export function usePlan(
  { project, scenario, version, runningSolve, decisions, isEditor }: WorkspaceProps,
  isTable: boolean,
): OpenPlan {
  const projectId = project.id;
  const { result, publishedAt } = scenario;
  const editable = isEditor && !publishedAt;
  const live = project.pageCount <= LIVE_PAGES;
  const session = useScenario({ projectId, scenario, version, runningSolve, live });
  const source = {
    projectId,
    scenarioId: scenario.id,
    solvedAt: result?.solvedAt.getTime() ?? 0,
    factsRevision: result?.factsRevision ?? 0,
  };
  const stored = useSolved(source);

  // A large site's pages are read only once something needs them, so that its map opens sooner.
  const [needsPages, setNeedsPages] = useState(live);
  const [editor, state] = usePageEditor(projectId, needsPages);
  const isCatchingUp = useCatchingUp(
    state,
    project.revision,
    session,
    editable && live,
    !result && !runningSolve,
  );

  const treeRef = useRef<HTMLDivElement>(null);
  const focusMap = (): void => treeRef.current?.focus({ preventScroll: true });
  const [task, start] = useState<Task>();
  const current = usePages(editor, state);
  // Pages that were read on an earlier visit may be older than the result.
  const known =
    !publishedAt && (state.revision ?? -1) >= source.factsRevision ? current : undefined;
  const solved = useMemo(
    () =>
      stored.data && known
        ? withUnsolvedEdits(stored.data, known.tree, known.labelOf)
        : (stored.data ?? BLANK),
    [stored.data, known],
  );

  const saved = useMemo(
    () => decisions.flatMap(({ decision, overruled }) => (overruled ? [] : decision)),
    [decisions],
  );
  const steering = useSteering(source, saved, editor, session);
  // The list is new with every refresh of the screen, and a large site takes a moment to draw.
  const choices = JSON.stringify({ menus: steering.decisions.filter(isArrangement) });
  const planned = useMemo(
    () =>
      navigationOf({ ...solved.plan, menuChoices: JSON.parse(choices) }, solved.result, {
        keepsEmpty: editable,
      }),
    [solved, choices, editable],
  );
  const map = useSiteMap(planned);
  if (!needsPages && (isTable || map.browsing.current)) setNeedsPages(true);

  const pages = known && { ...known, canEdit: editable, start, show: map.browsing.reveal };
  const isFresh = !result?.stale && !stored.isPlaceholderData && !isCatchingUp && !session.busy;
  const fresh = stored.data && isFresh ? { solved: stored.data, at: source.solvedAt } : undefined;

  const { setHolding } = session;
  const editing = useMapEditing({ map, steering, pages, focusMap, solved, fresh, setHolding });
  const decided = useMemo(() => decidedPlaces(planned), [planned]);

  return {
    ...{
      editable,
      session,
      source,
      stored,
      isCatchingUp,
      map,
      treeRef,
      editor,
      state,
      pages,
      task,
    },
    isLoaded: stored.data !== undefined,
    editing,
    async relabel(entry, text) {
      setNeedsPages(true);
      const mistake = mistakeIn(() =>
        steering.steer(
          `Rename ${entry.label}`,
          renaming(entry, text, steering.decisions, loaded(pages)),
        ),
      );
      return mistake ? { ok: false, message: mistake.message } : { ok: true, value: undefined };
    },
    endTask() {
      flushSync(() => start(undefined));
      focusMap();
    },
    rows: { planned, decided, moving: editing.moving, scope: editing.scope, canMove: editable },
  };
}

/**
 * Keeps the result in step with the pages. If `solves`, it solves after this planner's edits, and at
 * once if the scenario `isUnsolved`. Otherwise it has the screen say that the result is stale.
 */
function useCatchingUp(
  { unsaved, revision = 0 }: EditorState,
  shownRevision: number,
  session: ScenarioSession,
  solves: boolean,
  isUnsolved: boolean,
): boolean {
  const router = useRouter();
  const [isDue, setDue] = useState(solves && isUnsolved);
  if (solves && unsaved > 0 && !isDue) setDue(true);
  const catchUp = useEffectEvent(() => {
    setDue(false);
    if (isDue) session.solve();
    else if (!session.busy) router.refresh();
  });
  const isBehind = unsaved === 0 && (isDue || revision > shownRevision);
  useEffect(() => {
    if (!isBehind) return undefined;
    const timer = setTimeout(catchUp, isUnsolved ? 0 : REST_MS);
    return () => clearTimeout(timer);
  }, [isBehind, isUnsolved, revision]);
  return isDue;
}

function decidedPlaces(navigation: Navigation): Map<string, string> {
  return new Map(
    movedPaths(navigation).flatMap((path) => {
      const menu = navigation.entries.get(path)?.parent;
      return menu ? [[path, menu.parent ? menu.label : "Main menu"] as const] : [];
    }),
  );
}
