import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Table, Td, Th } from "@/components/ui/table";
import type { MissedPage } from "@/lib/analysis/figures/missed-pages";
import { formatNumber } from "@/lib/plan/words";

export function MissedTable({ pages }: { pages: MissedPage[] }): ReactElement {
  return (
    <Table label="Pages that miss their limit">
      <thead>
        <tr>
          <Th>Page</Th>
          <Th className="max-sm:hidden">Owner</Th>
          <Th numeric>Limit</Th>
          <Th numeric>Clicks</Th>
          <Th numeric className="max-sm:hidden">
            Penalty
          </Th>
        </tr>
      </thead>
      <tbody>
        {pages.map((page) => (
          <tr key={page.path} className="break-inside-avoid">
            <Th scope="row" className="wrap-anywhere">
              {page.title} {page.required && <Badge tone="bad">Required</Badge>}
              <span className="block text-xs font-normal text-muted max-sm:hidden">
                {page.trail}
              </span>
            </Th>
            <Td className="min-w-32 wrap-anywhere text-muted max-sm:hidden">
              {page.owner ?? "No owner"}
            </Td>
            <Td numeric>{page.limit}</Td>
            <Td numeric className="font-semibold text-bad">
              {page.clicks ?? "–"}
            </Td>
            <Td numeric className="max-sm:hidden">
              {formatNumber(page.penalty)}
            </Td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
