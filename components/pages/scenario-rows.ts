import { createContext, use } from "react";
import type { Moving } from "@/components/map/edit/use-moving";
import type { Navigation } from "@/lib/navigation/navigation";

/** What the table and its dialogs take from the scenario on screen. */
export interface ScenarioRows {
  planned: Navigation;
  /** The menus that it has moved pages to, by the pages' paths. */
  decided: ReadonlyMap<string, string>;
  moving: Moving;
  canMove: boolean;
  /** Who a move is for, in words. */
  scope: string;
}

export const ScenarioRowsContext = createContext<ScenarioRows | undefined>(undefined);

export function useScenarioRows(): ScenarioRows {
  const rows = use(ScenarioRowsContext);
  if (!rows) throw new Error("useScenarioRows needs a ScenarioRowsContext above it.");
  return rows;
}
