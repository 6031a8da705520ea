"use client";

import { FileText, Folder } from "lucide-react";
import type { ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { Paged } from "@/components/ui/paged";
import { Table, Td, Th } from "@/components/ui/table";
import { decodeEscapes } from "@/lib/plan/urls";
import { formatNumber } from "@/lib/plan/words";
import type { PreviewPage, Prospect } from "@/lib/server/imports/schema";

const ROWS_AT_A_TIME = 12;
const DEEPEST_INDENT = 6;
const FACTS = [
  { field: "owner", label: "Owner", numeric: false },
  { field: "limit", label: "Limit", numeric: true },
  { field: "visits", label: "Visits", numeric: true },
] as const;

/** The pages of a new project, as the tree that they will make. */
export function PagePreview({ prospect }: { prospect: Prospect }): ReactElement {
  const { pages, isCutShort } = prospect;
  const facts = FACTS.filter(({ field }) => pages.some((page) => page[field] !== undefined));
  const extent = isCutShort ? `The first ${formatNumber(pages.length)} pages` : "Your site";
  return (
    <Panel
      title="Pages"
      description={`${extent}, by what belongs under what. You can move and rename pages later.`}
    >
      <Paged noun="pages" items={pages} size={ROWS_AT_A_TIME}>
        {(shown) => (
          <Table label="Pages">
            <thead>
              <tr>
                <Th>Page</Th>
                {facts.map(({ label, numeric }) => (
                  <Th key={label} numeric={numeric}>
                    {label}
                  </Th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map((page) => (
                <tr key={page.path}>
                  <Td className="w-full max-w-0 min-w-52">
                    <div style={{ paddingLeft: `${Math.min(page.level, DEEPEST_INDENT)}rem` }}>
                      <PageName page={page} />
                    </div>
                  </Td>
                  {facts.map(({ field, numeric }) => (
                    <Td key={field} numeric={numeric} className="max-w-40 truncate">
                      {typeof page[field] === "number" ? formatNumber(page[field]) : page[field]}
                    </Td>
                  ))}
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Paged>
    </Panel>
  );
}

export function PageName({ page }: { page: PreviewPage }): ReactElement {
  const Icon = page.isHeading ? Folder : FileText;
  return (
    <div className="flex items-center gap-2">
      <Icon aria-hidden className="text-muted" />
      <bdi className="max-w-full truncate font-medium">{page.title}</bdi>
      {page.planned ? (
        <Badge tone="accent">Planned</Badge>
      ) : (
        <span className="min-w-0 flex-1 truncate text-xs text-muted">
          {page.isHeading ? "No page of its own" : decodeEscapes(page.path)}
        </span>
      )}
    </div>
  );
}
