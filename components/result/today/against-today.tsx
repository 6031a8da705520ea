import type { ReactElement } from "react";
import { Table, Td, Th } from "@/components/ui/table";
import { describeLeftOut } from "@/lib/analysis/figures/account";
import type { AgainstToday as Comparison } from "@/lib/analysis/today/against-today";
import { countOf, formatNumber } from "@/lib/plan/words";
import { Histogram } from "./histogram";
import { BeforeAndAfter, MEASURES, shiftOf, ShiftTile } from "./measures";
import { WideMenus } from "./wide-menus";

interface AgainstTodayProps {
  comparison: Comparison;
  /** For the report, which has shown the main figures already, and whose paper cannot be unfolded. */
  forPrint?: boolean;
}

export function AgainstToday({ comparison, forPrint = false }: AgainstTodayProps): ReactElement {
  const { today, planned } = comparison;
  return (
    <div className="space-y-6">
      {!forPrint && <Shifts {...comparison} />}
      <WideMenus {...comparison} named={forPrint ? 15 : 4} />
      <Histogram histograms={[today.histogram, planned.histogram]} />
      {planned.owners.some(({ owner }) => owner) && <ByOwner {...comparison} />}
      <p className="text-xs text-muted">{notesOn(comparison).join(" ")}</p>
    </div>
  );
}

/** The main figures, from today to planned. */
export function Shifts({ today, planned }: Comparison): ReactElement {
  return (
    <dl className="grid break-inside-avoid gap-3 sm:grid-cols-3 print:grid-cols-3">
      {MEASURES.filter(({ needsLimits }) => planned.limits > 0 || !needsLimits).map((measure) => (
        <ShiftTile
          key={measure.label}
          label={measure.label}
          {...shiftOf(measure, today, planned)}
        />
      ))}
    </dl>
  );
}

function ByOwner({ today, planned }: Comparison): ReactElement {
  return (
    <section className="break-inside-avoid">
      <h3 className="font-semibold">By owner, from today to planned</h3>
      <Table label="Figures by owner">
        <thead>
          <tr>
            <Th>Owner</Th>
            <Th numeric>Pages</Th>
            <Th numeric>Limits</Th>
            {MEASURES.map(({ label }) => (
              <Th key={label} numeric>
                {label}
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {planned.owners.map((score, index) => (
            <tr key={score.owner ?? ""}>
              <Th scope="row" className="min-w-32 wrap-anywhere">
                {score.owner ?? <span className="font-normal text-muted">No owner</span>}
              </Th>
              <Td numeric>{formatNumber(score.pages)}</Td>
              <Td numeric>{formatNumber(score.limits)}</Td>
              {MEASURES.map((measure) => (
                <Td key={measure.label} numeric>
                  <BeforeAndAfter {...shiftOf(measure, today.owners[index], score)} />
                </Td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </section>
  );
}

function notesOn({ today, crawl, leftOut }: Comparison): string[] {
  const notes = [describeLeftOut(leftOut) ?? []].flat();
  if (crawl) {
    notes.push(
      `A crawler found ${countOf(crawl.pages, "page")} at an average crawl depth of ${formatNumber(crawl.averageDepth)}. That counts links in the text too, so it does not compare with clicks.`,
    );
  }
  if (today.absent > 0) {
    notes.push(
      `Today’s navigation lacks ${countOf(today.absent, "page")} of the plan, whose limits count as missed.`,
    );
  }
  return [
    ...notes,
    "Average clicks are weighted by visits.",
    "The plan puts the least penalty first, so it may give up several small limits, or a few clicks, for one that matters more.",
  ];
}
