import { clsx } from "clsx";
import { Minus, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { Panel } from "@/components/ui/card";
import { describeMove, type DifferenceLine } from "@/lib/analysis/compare/tree-difference";
import { countOf } from "@/lib/plan/words";
import type { ShortComparison } from "@/lib/server/results/tasks";

const LOOKS = {
  unchanged: { Mark: undefined, className: "text-muted" },
  arrived: { Mark: Plus, className: "bg-accent-soft" },
  left: { Mark: Minus, className: "bg-subtle text-muted" },
};

export function MenuDifferences({ comparison }: { comparison: ShortComparison }): ReactElement {
  const { scenarios, reference, totals } = comparison;
  return (
    <Panel
      title="How the menus differ"
      description={`Each scenario’s menus, cut down to what arrives or leaves compared with “${scenarios[reference].name}”.`}
    >
      <div className={clsx("grid gap-5", scenarios.length > 2 && "md:grid-cols-2")}>
        {scenarios.map(
          ({ name, difference }, index) =>
            index !== reference && (
              <Outline
                key={index}
                name={name}
                lines={difference}
                total={totals.differences[index]}
              />
            ),
        )}
      </div>
    </Panel>
  );
}

interface OutlineProps {
  name: string;
  lines: DifferenceLine[];
  total: number;
}

function Outline({ name, lines, total }: OutlineProps): ReactElement {
  return (
    <div className="min-w-0">
      <h3 className="mb-2 font-semibold wrap-anywhere">{name}</h3>
      {lines.length === 0 ? (
        <p className="text-muted">Every entry is in the same menu.</p>
      ) : (
        <ul
          aria-label={`Differences in ${name}`}
          // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- WCAG 2.1.1: what scrolls must take focus.
          tabIndex={0}
          className="grid max-h-[32rem] gap-0.5 overflow-auto rounded-lg border p-2"
        >
          {lines.map((line, index) => (
            <Line key={index} line={line} />
          ))}
          {total > lines.length && (
            <li className="p-1 text-muted">And {countOf(total - lines.length, "more line")}.</li>
          )}
        </ul>
      )}
    </div>
  );
}

function Line({ line }: { line: DifferenceLine }): ReactElement {
  const { Mark, className } = LOOKS[line.change];
  return (
    <li
      aria-level={line.depth + 1}
      style={{ marginLeft: `${line.depth}rem` }}
      className={clsx("flex min-w-48 items-baseline gap-1.5 rounded-md px-2 py-1", className)}
    >
      {Mark && <Mark className="size-3.5! translate-y-0.5" />}
      <span
        className={clsx(line.change === "left" && "line-through", line.kind === "menu" && "italic")}
      >
        {line.title}
      </span>
      <span className="ml-auto pl-2 text-right text-xs text-muted">{describeMove(line)}</span>
    </li>
  );
}
