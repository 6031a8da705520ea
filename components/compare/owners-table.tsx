import type { ReactElement } from "react";
import { Panel } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { Comparison } from "@/lib/analysis/compare/compare";
import { formatNumber } from "@/lib/plan/words";
import { Change, ScenarioHeads } from "./cells";

export function OwnersTable({ comparison }: { comparison: Comparison }): ReactElement {
  const { owners, reference } = comparison;
  return (
    <Panel title="Who gains and who loses" description="The penalty that each owner is left with.">
      {owners.length === 0 ? (
        <p className="text-muted">No page has a limit yet.</p>
      ) : (
        <Table label="Penalty by owner">
          <ScenarioHeads first="Owner" comparison={comparison} />
          <tbody>
            {owners.map(({ owner, standings }) => (
              <tr key={owner ?? ""}>
                <Th scope="row" className="max-w-80 min-w-28 wrap-break-word">
                  {owner ?? "No owner"}
                </Th>
                {standings.map(({ penalty, met, limits }, index) => (
                  <Td key={index} numeric className="whitespace-nowrap">
                    <Change by={penalty - standings[reference].penalty} />
                    <span className="font-medium">{formatNumber(penalty)}</span>
                    <span className="block text-xs text-muted">
                      {formatNumber(met)} of {formatNumber(limits)} met
                    </span>
                  </Td>
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Panel>
  );
}
