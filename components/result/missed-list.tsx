import { LocateFixed } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Select } from "@/components/ui/input";
import { Paged } from "@/components/ui/paged";
import type { MissedPage } from "@/lib/analysis/figures/missed-pages";
import { countOf, formatNumber } from "@/lib/plan/words";
import { PanelSection } from "./panel-section";

interface MissedListProps {
  pages: MissedPage[];
  onExplain: (path: string) => void;
  onShow: (path: string) => void;
}

export function MissedList({ pages, onExplain, onShow }: MissedListProps): ReactElement {
  const [wanted, setWanted] = useState("");
  const owners = [...new Set(pages.flatMap(({ owner }) => owner ?? []))].sort();
  const owner = owners.includes(wanted) ? wanted : "";
  const shown = owner ? pages.filter((page) => page.owner === owner) : pages;
  return (
    <PanelSection title="Missed limits">
      {owners.length > 1 && (
        <Select
          aria-label="Owner"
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
      <Paged key={owner} noun="pages" items={shown} size={8}>
        {(some) => (
          <ul aria-label="Missed limits" className="-my-1.5 divide-y">
            {some.map(({ path, title, limit, clicks, penalty, required }) => (
              <li key={path} className="flex items-center gap-1 py-1.5">
                <p className="min-w-0 flex-1 font-medium wrap-anywhere">
                  {title} {required && <Badge tone="bad">Required</Badge>}
                  <span className="block text-xs font-normal text-muted">
                    {clicks ? countOf(clicks, "click") : "In no menu"}, limit {limit}, penalty{" "}
                    {formatNumber(penalty)}
                  </span>
                </p>
                <Button size="sm" aria-label={`Why? ${title}`} onClick={() => onExplain(path)}>
                  Why?
                </Button>
                <IconButton label={`Show ${title} on the map`} onClick={() => onShow(path)}>
                  <LocateFixed />
                </IconButton>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </PanelSection>
  );
}
