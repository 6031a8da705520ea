import { ArrowDown, ArrowUp, Pencil, Undo2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { NameDialog } from "@/components/ui/name-dialog";
import { describeTrail, type OutlineEntry } from "@/lib/analysis/menus/outline";
import { fromCents } from "@/lib/plan/demands";
import { titleOf, type Topic } from "@/lib/plan/topic-tree";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { MenuEditor } from "./use-menu-choices";
import { MarkBadge } from "./marks";

interface EntryDetailsProps {
  item: OutlineEntry;
  /** None for a generated menu. */
  topic: Topic | undefined;
  /** None for a viewer. */
  editor: MenuEditor | undefined;
  onExplain: (path: string) => void;
}

export function EntryDetails({ item, topic, editor, onExplain }: EntryDetailsProps): ReactElement {
  return (
    <section aria-label="Selected entry" className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <div className="min-w-0 flex-1 basis-64">
        <div className="flex items-center gap-2">
          <h3 className="truncate font-semibold">{item.title}</h3>
          {item.marks.map((mark) => (
            <MarkBadge key={mark} mark={mark} />
          ))}
          <span className="min-w-0 flex-1 truncate text-xs text-muted">{item.entry.path}</span>
        </div>
        <p className="mt-0.5 text-xs wrap-anywhere text-muted">
          {factsOf(item, topic).join(" · ")}
        </p>
      </div>
      <div className="flex flex-wrap gap-2">
        {item.missed && (
          <Button size="sm" variant="primary" onClick={() => onExplain(item.id)}>
            Why?
          </Button>
        )}
        {editor && <Edits item={item} editor={editor} />}
      </div>
    </section>
  );
}

function Edits({ item, editor }: { item: OutlineEntry; editor: MenuEditor }): ReactElement {
  const [isRenaming, setRenaming] = useState(false);
  const chosenMenu = [item, item.parent].find((menu) => menu?.choice);
  const last = (item.parent?.children.length ?? 1) - 1;
  return (
    <>
      {chosenMenu && (
        <Button size="sm" variant="ghost" onClick={() => editor.reset(chosenMenu)}>
          <Undo2 />{" "}
          <span className="max-w-48 truncate">
            Reset {chosenMenu.parent ? chosenMenu.title : "the home menu"}
          </span>
        </Button>
      )}
      {item.entry.kind === "menu" && (
        <Button size="sm" onClick={() => setRenaming(true)}>
          <Pencil /> Rename
        </Button>
      )}
      {last > 0 && (
        <span
          role="status"
          className="self-center px-1 text-xs text-muted tabular-nums max-sm:sr-only"
        >
          {formatNumber(item.position + 1)} of {formatNumber(last + 1)} in its menu
        </span>
      )}
      {last > 0 &&
        [
          { step: -1, label: "Earlier", key: "ArrowUp", Icon: ArrowUp, end: 0 },
          { step: 1, label: "Later", key: "ArrowDown", Icon: ArrowDown, end: last },
        ].map(({ step, label, key, Icon, end }) => (
          <Button
            key={step}
            size="sm"
            aria-label={`Move ${label.toLowerCase()}`}
            title={`Move ${label.toLowerCase()} in its menu (Alt+${key.replace("Arrow", "")})`}
            aria-disabled={item.position === end}
            className="aria-disabled:opacity-50"
            onClick={() => editor.move(item, step)}
          >
            <Icon /> {label}
          </Button>
        ))}
      {isRenaming && (
        <NameDialog
          title="Rename this menu"
          description="The name goes into the exports, and is kept after a new solve while the menu holds mostly the same pages."
          initial={item.title}
          confirm="Rename"
          action={(title) => editor.rename(item, title)}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}

function factsOf(item: OutlineEntry, topic: Topic | undefined): string[] {
  const { parent, demand, children } = item;
  const facts: string[] = [];
  if (parent) {
    facts.push(`${countOf(item.depth, "click")} away, in ${describeTrail(item)}`);
  }
  if (item.entry.promoted && topic?.parent) facts.push(`Promoted from ${titleOf(topic.parent)}`);
  if (topic?.owner) facts.push(`Owned by ${topic.owner}`);
  if (demand) {
    const cost = demand.required ? "required" : `penalty ${formatNumber(fromCents(demand.cents))}`;
    facts.push(`Limit ${demand.limit}, ${cost}`);
  }
  if (children.length > 0) {
    const entries = countOf(children.length, "entry", "entries");
    facts.push(`${entries}, leading to ${countOf(item.pagesBeneath, "page")}`);
  }
  return facts;
}
