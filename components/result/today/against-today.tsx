import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Table, Td, Th } from "@/components/ui/table";
import type { AgainstToday as Comparison } from "@/lib/analysis/review";
import { countOf, formatNumber } from "@/lib/plan/words";
import { Histogram } from "./histogram";
import { BeforeAndAfter, MEASURES, shiftOf } from "./measures";
import { WideMenus } from "./wide-menus";

export function AgainstToday({ comparison }: { comparison: Comparison }): ReactElement {
  const { today, planned } = comparison;
  return (
    <div className="grid grid-cols-1 gap-6">
      <dl className="grid break-inside-avoid gap-3 sm:grid-cols-3">
        {MEASURES.map((measure) => {
          const shift = shiftOf(measure, today, planned);
          return (
            <div key={measure.label} className="rounded-lg border p-4">
              <dt className="text-muted">{measure.label}</dt>
              <dd className="mt-1 flex flex-wrap items-center justify-between gap-2 text-2xl">
                <BeforeAndAfter {...shift} tone="neutral" />
                <Badge tone={shift.tone}>{shift.words}</Badge>
              </dd>
            </div>
          );
        })}
      </dl>
      <WideMenus {...comparison} />
      <Histogram histograms={[today.histogram, planned.histogram]} />
      {planned.owners.some(({ owner }) => owner) && <ByOwner {...comparison} />}
      <p className="text-xs text-muted">{notesOn(comparison).join(" ")}</p>
    </div>
  );
}

function ByOwner({ today, planned }: Comparison): ReactElement {
  return (
    <section className="min-w-0">
      <h3 className="break-after-avoid font-semibold">By owner, from today to planned</h3>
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

function notesOn({ today, crawled }: Comparison): string[] {
  const notes = ["Today’s menus are taken to list all the pages directly beneath each section."];
  if (crawled > 0) {
    notes.push(
      `For ${countOf(crawled, "page")}, today’s clicks are a crawler’s count, which includes links outside the menus.`,
    );
  }
  if (today.absent > 0) {
    notes.push(
      `Today’s site lacks ${countOf(today.absent, "planned page")}, whose limits count as missed.`,
    );
  }
  return [...notes, "Average clicks are weighted by visits."];
}
