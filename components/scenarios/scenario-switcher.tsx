import { Star } from "lucide-react";
import type { ReactElement } from "react";
import { NavigationLink } from "@/components/shell/navigation-link";
import type { ScenarioName } from "@/lib/server/scenarios/reads";
import { NewScenario } from "./new-scenario";

interface ScenarioSwitcherProps {
  projectId: string;
  scenarios: ScenarioName[];
  currentId: string;
  editable: boolean;
}

export function ScenarioSwitcher({
  projectId,
  scenarios,
  currentId,
  editable,
}: ScenarioSwitcherProps): ReactElement {
  return (
    <nav aria-label="Scenarios" className="-mt-1 -mb-1 flex flex-wrap items-center gap-1.5">
      {scenarios.map(({ id, name, chosen }) => (
        <NavigationLink
          key={id}
          href={`/projects/${projectId}/scenarios/${id}`}
          aria-current={id === currentId ? "page" : undefined}
          className="flex h-8 max-w-64 items-center gap-1.5 rounded-full border bg-surface px-3.5 font-medium text-muted hover:text-ink aria-[current]:border-accent/40 aria-[current]:bg-accent-soft aria-[current]:text-accent"
        >
          <span className="truncate">{name}</span>
          {chosen && <Star role="img" aria-label="chosen" className="size-3.5! fill-current" />}
        </NavigationLink>
      ))}
      {editable && <NewScenario projectId={projectId} variant="ghost" />}
    </nav>
  );
}
