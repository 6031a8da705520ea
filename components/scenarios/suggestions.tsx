import { clsx } from "clsx";
import { Redo2, Undo2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { setSuggestionAction } from "@/app/projects/[projectId]/scenarios/actions";
import { GroupIcon } from "@/components/result/marks";
import { PanelSection } from "@/components/result/panel-section";
import { Button } from "@/components/ui/button";
import { useToastAction } from "@/components/ui/use-action";
import { formatNumber } from "@/lib/plan/words";
import type { SuggestionInfo } from "@/lib/server/suggestions/reads";

const SHOWN_AT_FIRST = 8;

interface SuggestionsProps {
  projectId: string;
  suggestions: SuggestionInfo[];
  /** Called once the pages have changed. None for a viewer. */
  onChanged: (() => void) | undefined;
}

/** What was taken out of the menus when the project was made, and why. */
export function Suggestions({ suggestions, ...props }: SuggestionsProps): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? suggestions : suggestions.slice(0, SHOWN_AT_FIRST);
  return (
    <PanelSection
      title="Suggested for this site"
      description="These were applied when the pages came in. They hold for every scenario."
    >
      <ul aria-label="Suggestions" className="-my-1.5 divide-y">
        {shown.map((suggestion) => (
          <Suggestion key={suggestion.id} {...props} suggestion={suggestion} />
        ))}
      </ul>
      {shown.length < suggestions.length && (
        <Button size="sm" className="justify-self-start" onClick={() => setShowsAll(true)}>
          Show all {formatNumber(suggestions.length)}
        </Button>
      )}
    </PanelSection>
  );
}

function Suggestion({
  projectId,
  suggestion,
  onChanged,
}: Omit<SuggestionsProps, "suggestions"> & { suggestion: SuggestionInfo }): ReactElement {
  const { id, sentence, place, undone } = suggestion;
  const toggle = useToastAction(
    () => setSuggestionAction(projectId, { id, undone: !undone }),
    onChanged,
  );
  const verb = undone ? "Apply again" : "Undo";
  return (
    <li className="flex min-h-11 items-center gap-3 py-1.5">
      <GroupIcon group={place === "menu" ? "list" : place} />
      <p className={clsx("min-w-0 flex-1 wrap-anywhere", undone && "text-muted")}>
        {undone && <b className="font-medium">Undone: </b>}
        {sentence}
      </p>
      {onChanged && (
        <Button
          size="sm"
          variant="ghost"
          aria-label={`${verb}: ${sentence}`}
          title={verb}
          busy={toggle.pending}
          onClick={() => toggle.run()}
        >
          {undone ? <Redo2 /> : <Undo2 />}
        </Button>
      )}
    </li>
  );
}
