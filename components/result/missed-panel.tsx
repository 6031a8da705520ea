import { CircleCheck, LocateFixed } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Select } from "@/components/ui/input";
import { Paged } from "@/components/ui/paged";
import type { MissedPage } from "@/lib/analysis/figures/missed-pages";
import { MissedTable } from "./missed-table";

interface MissedPanelProps {
  pages: MissedPage[];
  onExplain: (path: string) => void;
  onShow: (path: string) => void;
}

export function MissedPanel({ pages, onExplain, onShow }: MissedPanelProps): ReactElement {
  const [wanted, setWanted] = useState("");
  if (pages.length === 0) {
    return (
      <EmptyState icon={<CircleCheck />} heading="h3" title="No page misses its limit">
        When one does, it is listed here with what it would take to meet it.
      </EmptyState>
    );
  }

  const owners = [...new Set(pages.flatMap(({ owner }) => owner ?? []))].sort();
  const owner = owners.includes(wanted) ? wanted : "";
  const shown = owner ? pages.filter((page) => page.owner === owner) : pages;
  return (
    <div className="grid gap-3 p-4 sm:p-5">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="text-muted">
          These pages are more clicks away than their limit allows, or out of the navigation.
        </p>
        {owners.length > 1 && (
          <Select
            aria-label="Owner"
            className="max-w-64"
            value={owner}
            onChange={(event) => setWanted(event.target.value)}
          >
            <option value="">All owners</option>
            {owners.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        )}
      </div>
      <Paged key={owner} noun="pages" items={shown} size={25}>
        {(some) => (
          <MissedTable
            pages={some}
            actions={({ path, title }) => (
              <div className="flex gap-1">
                <Button size="sm" aria-label={`Why? ${title}`} onClick={() => onExplain(path)}>
                  Why?
                </Button>
                <IconButton
                  label={`Show ${title} in the menus`}
                  className="max-sm:hidden"
                  onClick={() => onShow(path)}
                >
                  <LocateFixed />
                </IconButton>
              </div>
            )}
          />
        )}
      </Paged>
    </div>
  );
}
