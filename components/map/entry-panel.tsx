import {
  ListChecks,
  Move as MoveIcon,
  Pencil,
  Pin,
  Trash2,
  Undo2,
  type LucideIcon,
} from "lucide-react";
import type { ReactElement } from "react";
import { CommentButton } from "@/components/comments/comment-button";
import { FateButton } from "@/components/fates/fate-field";
import { PageFields } from "@/components/pages/details/page-fields";
import { EditingContext, type Editing } from "@/components/pages/editing-context";
import { Button } from "@/components/ui/button";
import { keepMenu } from "@/lib/analysis/decisions/drops";
import { describeContents } from "@/lib/export/map/layout";
import { holderOf, labelsAbove, type Group, type NavigationEntry } from "@/lib/navigation/entry";
import { arrangementOf } from "@/lib/navigation/menu-choices";
import { fromCents } from "@/lib/plan/demands";
import { countOf, formatNumber } from "@/lib/plan/words";
import { nameOfEntries } from "./edit/changes";
import type { MapEditing } from "./edit/use-map-editing";
import type { SiteMap } from "./use-site-map";
const GROUP_MEANINGS: Record<Group, string> = {
  list: "Linked from the section’s own page, a click beyond it, and not from its menu",
  utility: "Above the main menu on every page",
  footer: "At the foot of every page",
  none: "In no menu, but still in sitemap.xml",
};

interface EntryPanelProps {
  map: SiteMap;
  /** None until the project's pages have come, and for a published plan, which is frozen. */
  pages: Editing | undefined;
  /** None where the map cannot be edited. */
  editing: MapEditing | undefined;
  onExplain: (path: string) => void;
}

/** All that is known of the selected entry: where this scenario has it, and then its page. */
export function EntryPanel({ map, pages, editing, onExplain }: EntryPanelProps): ReactElement {
  const { current: entry, selected } = map.browsing;
  if (!entry)
    return <p className="p-4 text-muted">Select a card to see all that is known of its page.</p>;
  const isOne = selected.length === 1;
  const path = entry.path ?? entry.link ?? "";
  const node = pages?.tree.byPath.get(path);
  const nodes = selected.flatMap(({ id }) => pages?.tree.byPath.get(id) ?? []);
  return (
    <section
      aria-label="Selected entry"
      className="grid grid-cols-1 divide-y *:grid *:grid-cols-1 *:gap-3 *:p-4"
    >
      <div>
        <div className="wrap-anywhere">
          <h3 className="text-base font-semibold">{nameOfEntries(selected)}</h3>
          {isOne && <p className="text-xs text-muted">{factsOf(entry).join(" · ")}</p>}
        </div>
        <div className="flex flex-wrap gap-1.5 empty:hidden">
          {isOne && entry.missed && map.showing !== "today" && (
            <Button size="sm" variant="primary" onClick={() => onExplain(entry.id)}>
              Why?
            </Button>
          )}
          {editing && <EntryActions entries={selected} editing={editing} />}
          {!isOne && pages?.canEdit && nodes.length > 0 && (
            <Button size="sm" onClick={() => pages.start({ kind: "edit", nodes })}>
              <ListChecks /> Edit together
            </Button>
          )}
          {!isOne && pages?.canEdit && nodes.length > 0 && (
            <EditingContext value={pages}>
              <FateButton nodes={nodes} />
            </EditingContext>
          )}
          {isOne && !pages && entry.kind === "page" && (
            <CommentButton path={path} title={entry.label} />
          )}
        </div>
      </div>
      {isOne && node && (
        <div>
          <h4 className="text-xs font-medium text-muted">For all scenarios</h4>
          <EditingContext value={pages}>
            <PageFields key={node.path} node={node} />
          </EditingContext>
        </div>
      )}
    </section>
  );
}

function EntryActions({
  entries,
  editing,
}: {
  entries: NavigationEntry[];
  editing: MapEditing;
}): ReactElement | undefined {
  const { card, moving, steering, focusMap } = editing;
  const [entry] = entries;
  if (entry.group) return undefined;
  const isOne = entries.length === 1;
  const chosen = [entry, holderOf(entry)].find((one) => one?.choice);
  const action = (words: string, Icon: LucideIcon, act: () => void): ReactElement => (
    <Button
      size="sm"
      className="max-w-full"
      onClick={() => {
        focusMap();
        act();
      }}
    >
      <Icon /> <span className="truncate">{words}</span>
    </Button>
  );
  return (
    <>
      {isOne && action("Rename", Pencil, () => card.rename(entry))}
      {entry.parent && action("Move to…", MoveIcon, () => moving.pickUp(entries))}
      {entry.parent &&
        entry.kind !== "menu" &&
        action("Remove", Trash2, () => editing.remove(entries))}
      {isOne &&
        entry.kind === "menu" &&
        action("Keep as a heading", Pin, () =>
          steering.steer(`Keep ${entry.label}`, keepMenu(entry)),
        )}
      {isOne &&
        chosen &&
        action(`Reset ${chosen.parent ? chosen.label : "the main menu"}`, Undo2, () =>
          steering.steer(`Reset ${chosen.label}`, { without: [arrangementOf(chosen, {})] }),
        )}
    </>
  );
}

function factsOf(entry: NavigationEntry): string[] {
  const { parent, group, demand, children, clicks } = entry;
  if (group) return [GROUP_MEANINGS[group], describeContents(entry)];
  const facts: string[] = [];
  if (parent?.group === "none") facts.push(parent.label);
  else if (parent)
    facts.push(`${countOf(clicks, "click")} away, in ${labelsAbove(entry).join(" › ")}`);
  if (entry.marks.includes("check")) facts.push("Its name may not tell visitors what is inside");
  if (demand) {
    const cost = demand.required ? "required" : `penalty ${formatNumber(fromCents(demand.cents))}`;
    facts.push(`Limit ${demand.limit}${entry.missed ? " missed" : " met"}, ${cost}`);
  }
  if (children.length > 0) facts.push(`Leads to ${describeContents(entry)}`);
  return facts;
}
