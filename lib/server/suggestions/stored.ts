import type { SuggestedEdit, Suggestion } from "@/lib/import/suggest/suggest";
import type { Plan } from "@/lib/plan/schema";
import type { Prisma } from "@/lib/server/db/client";

/** `isFolder` marks a folder that had no row until a suggestion gave it one. */
export type StoredEdit = SuggestedEdit & { isFolder?: true };
export type NewSuggestion = Prisma.SuggestionCreateManyProjectInput;

/** `original` is the plan before the suggestions were applied. */
export function toStoredSuggestions(suggestions: Suggestion[], original: Plan): NewSuggestion[] {
  const paths = new Set(original.pages.map(({ path }) => path));
  return suggestions.map(({ reason, place, count, edits }, position) => {
    const stored = edits.map((edit): StoredEdit =>
      paths.has(edit.path) ? edit : { ...edit, isFolder: true },
    );
    return {
      position,
      sentence: reason.toWellFormed(),
      place,
      count,
      edits: JSON.stringify(stored),
    };
  });
}
