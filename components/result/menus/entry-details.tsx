import { ArrowDown, ArrowUp, Undo2 } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { CommentButton } from "@/components/comments/comment-button";
import { Button } from "@/components/ui/button";
import { labelsAbove, type Group, type NavigationEntry } from "@/lib/navigation/entry";
import { fromCents } from "@/lib/plan/demands";
import { titleOf, type Topic } from "@/lib/plan/topic-tree";
import { PLACEHOLDERS } from "@/lib/plan/urls";
import { countOf, formatNumber } from "@/lib/plan/words";
import { LabelInput, type Relabel } from "../label-input";
import { describeContents, hasClicks, MarkBadge } from "./marks";
import { movableMenuOf, type MenuEditor } from "./use-menu-choices";

const GROUP_MEANINGS: Record<Group, string> = {
  list: "Linked from the section’s own page, a click beyond it, and not from its menu",
  utility: "Above the main menu on every page",
  footer: "At the foot of every page",
  none: "In no menu, but still in sitemap.xml",
};

interface EntryDetailsProps {
  item: NavigationEntry;
  /** None for a generated menu. */
  topic: Topic | undefined;
  /** None for a viewer. */
  editor: MenuEditor | undefined;
  relabel: Relabel;
  onExplain: (path: string) => void;
  /** More buttons. */
  children: ReactNode;
}

export function EntryDetails({
  item,
  topic,
  editor,
  relabel,
  onExplain,
  children,
}: EntryDetailsProps): ReactElement {
  // A placeholder means nothing to a planner.
  const path = item.path?.startsWith(PLACEHOLDERS) ? undefined : item.path;
  return (
    <section aria-label="Selected entry" className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <div className="min-w-0 flex-1 basis-64">
        <div className="flex items-center gap-2">
          {editor && hasClicks(item) ? (
            <LabelInput key={item.id} item={item} relabel={relabel} className="font-semibold" />
          ) : (
            <h3 className="truncate font-semibold">{item.label}</h3>
          )}
          {item.marks.map((mark) => (
            <MarkBadge key={mark} mark={mark} />
          ))}
          <span className="min-w-0 flex-1 truncate text-xs text-muted">
            {item.kind === "link" ? `Links to ${item.link}` : path}
          </span>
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
        {children}
        {path && <CommentButton path={path} title={item.label} />}
      </div>
    </section>
  );
}

function Edits({ item, editor }: { item: NavigationEntry; editor: MenuEditor }): ReactElement {
  const menu = movableMenuOf(item);
  const chosenMenu = [item, menu].find((one) => one?.choice);
  const last = menu && item.parent ? item.parent.children.findLastIndex(({ group }) => !group) : 0;
  return (
    <>
      {chosenMenu && (
        <Button size="sm" variant="ghost" onClick={() => editor.reset(chosenMenu)}>
          <Undo2 />{" "}
          <span className="max-w-48 truncate">
            Reset {chosenMenu.parent ? chosenMenu.label : "the main menu"}
          </span>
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
    </>
  );
}

function factsOf(item: NavigationEntry, topic: Topic | undefined): string[] {
  const { parent, demand, children } = item;
  const facts: string[] = [];
  if (item.group) return [GROUP_MEANINGS[item.group], describeContents(item)];
  if (parent?.group === "none") facts.push(parent.label);
  else if (parent) {
    facts.push(`${countOf(item.clicks, "click")} away, in ${labelsAbove(item).join(" › ")}`);
  }
  if (item.promoted && topic?.parent) facts.push(`Promoted from ${titleOf(topic.parent)}`);
  if (item.title !== item.label && topic?.page?.title) facts.push(`Titled “${topic.page.title}”`);
  if (topic?.page?.pinned) facts.push("Pinned");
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
