import { ChevronDown, Search } from "lucide-react";
import { useState, type ReactElement } from "react";
import { IconButton } from "@/components/ui/button";
import { Input } from "@/components/ui/input";
import { fold } from "@/lib/editing/filter";
import type { NavigationEntry } from "@/lib/navigation/entry";
import type { Navigation } from "@/lib/navigation/navigation";
import { decodeEscapes } from "@/lib/plan/urls";
import { formatNumber } from "@/lib/plan/words";

interface FindPageProps {
  navigation: Navigation;
  onFound: (id: string) => void;
}

/** Works like a browser's own search: it goes to the best match at once, and Enter goes on. */
export function FindPage({ navigation, onFound }: FindPageProps): ReactElement {
  const [search, setSearch] = useState({ text: "", index: 0, count: 0 });

  function find(text: string, wanted: number): void {
    const matches = findEntries(navigation, text);
    const index = (wanted + matches.length) % matches.length || 0;
    setSearch({ text, index, count: matches.length });
    if (matches[index]) onFound(matches[index].id);
  }

  const { text, index, count } = search;
  const tally = count > 0 ? `${formatNumber(index + 1)} of ${formatNumber(count)}` : "No match";
  return (
    <div role="search" className="relative flex min-w-28 flex-1 items-center sm:max-w-64">
      <Search className="pointer-events-none absolute left-2.5 text-muted" />
      <Input
        aria-label="Find a page"
        placeholder="Find a page"
        value={text}
        onChange={(event) => find(event.target.value, 0)}
        onKeyDown={({ key, shiftKey }) =>
          key === "Enter" && find(text, index + (shiftKey ? -1 : 1))
        }
        className={text ? "w-full pr-28 pl-8" : "w-full pl-8"}
      />
      <div className="absolute right-0.5 flex items-center">
        <span role="status" className="px-2 text-xs text-muted tabular-nums">
          {text.trim() && tally}
        </span>
        {count > 1 && (
          <IconButton label="Next match" onClick={() => find(text, index + 1)}>
            <ChevronDown />
          </IconButton>
        )}
      </div>
    </div>
  );
}

/** Whole labels come first, then those that start with the text or hold it, then titles and paths. */
function findEntries({ entries }: Navigation, text: string): NavigationEntry[] {
  const wanted = fold(text.trim());
  if (!wanted) return [];
  const ranks: NavigationEntry[][] = [[], [], [], []];
  for (const item of entries.values()) {
    const title = fold(item.label);
    if (title === wanted) ranks[0].push(item);
    else if (title.includes(wanted)) ranks[title.startsWith(wanted) ? 1 : 2].push(item);
    else if (fold(`${item.title} ${decodeEscapes(item.path ?? "")}`).includes(wanted))
      ranks[3].push(item);
  }
  return ranks.flat();
}
