import { useQuery } from "@tanstack/react-query";
import { Lightbulb } from "lucide-react";
import { useState, type ReactElement } from "react";
import { LIVE_PAGES } from "@/components/scenarios/use-scenario";
import { Button } from "@/components/ui/button";
import type { Settings } from "@/lib/plan/schema";
import { keepFocusInPanel } from "./panel-section";
import type { Solved } from "./use-solved";
import { useSolver } from "./use-solver";

interface RemedyProps {
  solved: Solved;
  solvedAt: number;
  /** None for a viewer. */
  onApply: ((change: Partial<Settings>) => void) | undefined;
}

/** The one setting that would buy most, where limits are missed. Each try is a solve, so a large site's waits to be asked for. */
export function Remedy({ solved, solvedAt, onApply }: RemedyProps): ReactElement | undefined {
  const solver = useSolver();
  const [isWanted, setWanted] = useState(solved.plan.pages.length <= LIVE_PAGES);
  const { data: remedy, isFetching } = useQuery({
    queryKey: ["remedy", solvedAt],
    queryFn: ({ signal }) => solver.ask(solved, { question: "remedy" }, signal),
    staleTime: Infinity,
    enabled: isWanted,
  });
  if (!remedy) {
    if (isWanted && solved.plan.pages.length <= LIVE_PAGES) return undefined;
    return (
      <div className="p-4">
        {isWanted && !isFetching ? (
          <p className="text-muted">No single setting was found that would meet more limits.</p>
        ) : (
          <Button size="sm" busy={isFetching} onClick={() => setWanted(true)}>
            <Lightbulb /> Find the cheapest remedy
          </Button>
        )}
      </div>
    );
  }
  return (
    <div className="flex items-center gap-2.5 bg-accent-soft px-4 py-3">
      <Lightbulb className="text-accent" />
      <p className="flex-1">{remedy.sentence}</p>
      {onApply && (
        <Button
          size="sm"
          variant="primary"
          onClick={(event) => {
            keepFocusInPanel(event);
            onApply(remedy.change);
          }}
        >
          Apply
        </Button>
      )}
    </div>
  );
}
