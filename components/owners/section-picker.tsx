import { ChevronDown, ChevronRight } from "lucide-react";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { Checkbox, Input } from "@/components/ui/input";
import { Paged } from "@/components/ui/paged";
import { findMatches } from "@/lib/editing/filter";
import { ancestorsOf, type EditedTopic, type PageTree } from "@/lib/editing/page-tree";
import { isPage, listTopics, titleOf } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";

const LINES_SHOWN = 100;

/** The boxes that the planner has ticked or cleared, by path. */
export type Ticks = ReadonlyMap<string, boolean>;

interface SectionPickerProps {
  tree: PageTree;
  owner: string;
  ticks: Ticks;
  onChange: (ticks: Ticks) => void;
}

export function SectionPicker({ tree, owner, ticks, onChange }: SectionPickerProps): ReactElement {
  const [typed, setTyped] = useState("");
  const search = useDeferredValue(typed);
  const [open, setOpen] = useState(() => pathsAbove(tree, owner));
  const matches = useMemo(() => findMatches(tree.nodes, { search }), [tree, search]);
  const lines = useMemo(
    () =>
      matches ?? tree.nodes.filter((node) => ancestorsOf(node).every(({ path }) => open.has(path))),
    [matches, tree, open],
  );

  /** The owner that a node itself would name once the ticks are saved. */
  function assignedTo({ path, page }: EditedTopic): string | undefined {
    if (ticks.get(path)) return owner;
    return ticks.has(path) && page?.owner === owner ? undefined : page?.owner;
  }

  function toggle(path: string): void {
    const next = new Set(open);
    if (!next.delete(path)) next.add(path);
    setOpen(next);
  }

  function renderLine(node: EditedTopic): ReactElement {
    const assigned = assignedTo(node);
    const effective = assigned ?? ancestorsOf(node).map(assignedTo).find(Boolean);
    const isSection = node.children.length > 0;
    const isOpen = open.has(node.path);
    return (
      <li
        key={node.path}
        className="flex min-h-9 items-center gap-1 pr-2"
        style={{ paddingLeft: matches ? 0 : `${Math.min(node.level, 6)}rem` }}
      >
        {isSection && !matches ? (
          <IconButton
            label={`Show what is beneath ${titleOf(node)}`}
            aria-expanded={isOpen}
            onClick={() => toggle(node.path)}
          >
            {isOpen ? <ChevronDown /> : <ChevronRight />}
          </IconButton>
        ) : (
          <span className={matches ? "w-2" : "w-8 shrink-0"} />
        )}
        <Checkbox
          className="min-w-0 flex-1 py-1 wrap-anywhere"
          label={titleOf(node)}
          hint={matches && node.path}
          checked={effective === owner}
          disabled={effective === owner && !assigned}
          onChange={(event) => onChange(new Map(ticks).set(node.path, event.target.checked))}
        />
        {effective && effective !== owner && (
          <Badge>
            <span className="max-w-24 truncate sm:max-w-48">{effective}</span>
          </Badge>
        )}
        <span className="w-20 shrink-0 text-right text-xs text-muted tabular-nums max-sm:hidden">
          {isSection && countOf(listTopics(node).filter(isPage).length, "page")}
        </span>
      </li>
    );
  }

  return (
    <>
      <Input
        type="search"
        aria-label="Search sections and pages"
        placeholder="Search sections and pages"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Paged key={search} noun="pages" items={lines} size={LINES_SHOWN}>
        {(shown) => (
          <ul className="h-[min(24rem,45dvh)] overflow-y-auto rounded-lg border p-1">
            {shown.map(renderLine)}
            {shown.length === 0 && <li className="p-8 text-center text-muted">Nothing matches.</li>}
          </ul>
        )}
      </Paged>
    </>
  );
}

/** What must be open for the top sections, and all that is assigned to the owner, to be in view. */
function pathsAbove({ nodes }: PageTree, owner: string): Set<string> {
  const assigned = nodes.filter((node) => node.owner === owner && node.parent?.owner !== owner);
  return new Set(
    [nodes[0], ...assigned.flatMap((node) => ancestorsOf(node))].map(({ path }) => path),
  );
}
