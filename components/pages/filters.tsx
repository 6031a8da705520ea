import { Search } from "lucide-react";
import { useRef, type ReactElement } from "react";
import { Input, Select } from "@/components/ui/input";
import { KINDS, type Filter } from "@/lib/editing/filter";
import { useEditing } from "./editing-context";
import { useShortcuts } from "./use-shortcuts";

interface FiltersProps {
  filter: Filter;
  onChange: (filter: Filter) => void;
  onLeave: () => void;
}

export function Filters({ filter, onChange, onLeave }: FiltersProps): ReactElement {
  const { owners } = useEditing();
  const search = useRef<HTMLInputElement>(null);
  // The browser's own search would see only the rows in view.
  useShortcuts({ "Mod+f": () => search.current?.select() });
  // The chosen owner stays on the list even if it has just been renamed.
  const choices = [...new Set([undefined, null, ...owners, filter.owner])];

  return (
    <div role="search" className="flex flex-[1_1_30rem] flex-wrap gap-2">
      <span className="relative grid flex-[1_1_14rem] items-center max-sm:basis-full sm:max-w-xs">
        <Search aria-hidden className="pointer-events-none absolute left-2.5 text-muted" />
        <Input
          ref={search}
          type="search"
          aria-label="Search pages"
          placeholder="Search titles and addresses"
          value={filter.search}
          onChange={(event) => onChange({ ...filter, search: event.target.value })}
          onKeyDown={(event) => {
            if (event.key !== "ArrowDown" && event.key !== "Enter") return;
            event.preventDefault();
            onLeave();
          }}
          className="pl-8"
        />
      </span>
      <Select
        aria-label="Filter by owner"
        value={choices.indexOf(filter.owner)}
        onChange={(event) => onChange({ ...filter, owner: choices[Number(event.target.value)] })}
        className="flex-1 sm:max-w-44"
      >
        {choices.map((owner, index) => (
          <option key={index} value={index}>
            {owner === undefined ? "All owners" : (owner ?? "No owner")}
          </option>
        ))}
      </Select>
      <Select
        aria-label="Filter by kind"
        value={filter.kind ?? ""}
        onChange={(event) =>
          onChange({ ...filter, kind: (event.target.value || undefined) as Filter["kind"] })
        }
        className="flex-1 sm:max-w-40"
      >
        <option value="">All pages</option>
        {Object.entries(KINDS).map(([kind, { label }]) => (
          <option key={kind} value={kind}>
            {label}
          </option>
        ))}
      </Select>
    </div>
  );
}
