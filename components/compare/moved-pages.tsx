"use client";

import { Check, X } from "lucide-react";
import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { Paged } from "@/components/ui/paged";
import { Table, Td, Th } from "@/components/ui/table";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { ShortComparison } from "@/lib/server/results/tasks";
import { ScenarioHeads } from "./cells";

export function MovedPages({ comparison }: { comparison: ShortComparison }): ReactElement {
  const { moved, totals } = comparison;
  const cut =
    totals.moved > moved.length ? ` The first ${formatNumber(moved.length)} are listed.` : "";
  return (
    <Panel
      title="Pages that moved"
      description={
        moved.length === 0
          ? "Every page is as many clicks away in all of these."
          : `Clicks differ for ${countOf(totals.moved, "page")}. Those that win or lose their limit come first.${cut}`
      }
    >
      {moved.length > 0 && (
        <Paged noun="pages" items={moved} size={10}>
          {(pages) => (
            <Table label="Clicks to each page that moved">
              <ScenarioHeads first="Page" comparison={comparison} />
              <tbody>
                {pages.map(({ path, title, owner, limit, clicks }) => (
                  <tr key={path}>
                    <Th scope="row" title={path} className="min-w-36 wrap-anywhere">
                      {title}
                      <span className="block text-xs font-normal text-muted">
                        {[owner, limit ? `Limit ${limit}` : "No limit"].filter(Boolean).join(" · ")}
                      </span>
                    </Th>
                    {clicks.map((count, index) => (
                      <Td key={index} numeric>
                        <Clicks count={count} limit={limit} />
                      </Td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </Table>
          )}
        </Paged>
      )}
    </Panel>
  );
}

function Clicks({ count, limit }: { count: number | null; limit?: number }): ReactElement {
  if (count === null) return <Badge tone="warn">Not in the menus</Badge>;
  if (limit === undefined) return <Badge>{countOf(count, "click")}</Badge>;
  const isMet = count <= limit;
  const Mark = isMet ? Check : X;
  return (
    <Badge tone={isMet ? "good" : "bad"}>
      <Mark role="img" aria-label={isMet ? "met" : "missed"} />
      {countOf(count, "click")}
    </Badge>
  );
}
