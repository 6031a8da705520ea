import { useQueryClient } from "@tanstack/react-query";
import { editPagesAction } from "@/app/projects/[projectId]/pages/actions";
import type { Edit, SaveOutcome } from "@/lib/editing/schema";
import type { Plan } from "@/lib/plan/schema";
import type { Relabel } from "./label-input";
import { useDecide } from "./steer/use-decide";
import { solvedKey, type ResultSource } from "./use-solved";

const OVERTAKEN =
  "Someone else has just changed this label. Press Enter to use yours, or Escape to keep theirs.";

/** A page's label belongs to the project. A generated menu's belongs to the scenario: `rename`. */
export function useRelabel(
  source: ResultSource,
  { pages, decisions }: Plan,
  rename: Relabel,
): Relabel {
  const client = useQueryClient();
  const decide = useDecide(source);
  return async (item, label) => {
    if (item.kind === "menu") return rename(item, label);
    const heading = decisions?.find((one) => one.kind === "group" && one.path === item.path);
    if (heading?.kind === "group") {
      if (!label) return { ok: false, message: "A heading needs a name." };
      decide([{ ...heading, label }]);
      return { ok: true, value: undefined };
    }

    // A shortcut has its page's label.
    const path = item.path ?? item.link ?? item.id;
    const page = pages.find((candidate) => candidate.path === path);
    const edits: Edit[] = [{ kind: "set", path, from: { label: page?.label }, to: { label } }];
    if (!page) edits.unshift({ kind: "list-folder", path });

    const request = { edits: JSON.stringify(edits), since: source.factsRevision };
    const outcome = await editPagesAction(source.projectId, request);
    if (!outcome.ok) return outcome;
    // A label can change others: neighbours must differ, and generated menus are named from them.
    await client.invalidateQueries({ queryKey: solvedKey(source) });
    const { conflicts } = JSON.parse(outcome.value) as SaveOutcome;
    return conflicts.length > 0 ? { ok: false, message: OVERTAKEN } : outcome;
  };
}
