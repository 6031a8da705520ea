import type { Place } from "@/lib/plan/values";
import type { ViewerAccess } from "@/lib/server/access/scopes";
import { db } from "@/lib/server/db/client";

/** Something that was applied to a new project on Clickplan's advice. */
export interface SuggestionInfo {
  id: string;
  /** What was done and why, with the count in it. */
  sentence: string;
  count: number;
  place: Place;
  undone: boolean;
}

export function listSuggestions({ projectId }: ViewerAccess): Promise<SuggestionInfo[]> {
  return db().suggestion.findMany({
    where: { projectId },
    select: { id: true, sentence: true, count: true, place: true, undone: true },
    orderBy: { position: "asc" },
  }) as Promise<SuggestionInfo[]>;
}
