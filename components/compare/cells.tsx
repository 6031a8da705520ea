import type { ReactElement, ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Th } from "@/components/ui/table";
import type { Comparison } from "@/lib/analysis/compare/compare";
import { formatChange } from "@/lib/plan/words";

/** One width in every table, so that a scenario's column runs straight down the screen. */
export const SCENARIO_COLUMN = "w-44 min-w-24";

export function ScenarioHeads({
  first,
  comparison,
}: {
  first: ReactNode;
  comparison: Comparison;
}): ReactElement {
  return (
    <thead>
      <tr>
        <Th>{first}</Th>
        {comparison.scenarios.map(({ name }, index) => (
          <Th key={index} numeric className={SCENARIO_COLUMN}>
            {name}
          </Th>
        ))}
      </tr>
    </thead>
  );
}

interface ChangeProps {
  by: number;
  /** Whether a rise is good news, as for limits met. */
  moreIsBetter?: boolean;
}

/** How a figure differs from the reference's. Nothing, if it does not. */
export function Change({ by, moreIsBetter = false }: ChangeProps): ReactElement | undefined {
  const text = formatChange(by);
  if (!text) return undefined;
  const isBetter = by > 0 === moreIsBetter;
  return (
    <Badge tone={isBetter ? "good" : "bad"} className="mr-2">
      {text}
      <span className="sr-only">{isBetter ? " better, " : " worse, "}</span>
    </Badge>
  );
}
