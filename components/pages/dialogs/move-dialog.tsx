import { useId, useMemo, useState, type KeyboardEvent, type ReactElement } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { withAllBeneath } from "@/lib/editing/delete-pages";
import { findMatches } from "@/lib/editing/filter";
import { movePages } from "@/lib/editing/move-pages";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { isLink } from "@/lib/editing/set-values";
import { InputError } from "@/lib/plan/errors";
import { useEditing } from "../editing-context";
import { nameOf, trailTo } from "../messages";
import { Options, stepOption } from "../options";
import { FormDialog, type TaskProps } from "./form-dialog";

const PLACES_SHOWN = 100;

export function MoveDialog({
  nodes,
  ...props
}: TaskProps & { nodes: EditedTopic[] }): ReactElement {
  const { editor, tree, labelOf, show } = useEditing();
  const listId = useId();
  const [search, setSearch] = useState("");
  const [active, setActive] = useState(0);
  const possible = useMemo(() => placesFor(nodes, tree.nodes), [nodes, tree.nodes]);
  const found = useMemo(() => findMatches(possible, { search }) ?? possible, [possible, search]);
  const places = found.slice(0, PLACES_SHOWN);

  function move(): void {
    const section = places.at(active);
    if (!section) throw new InputError("Choose a section or a page from the list.", "section");
    editor.change(`Move ${nameOf(nodes)} to ${labelOf(section)}`, movePages(nodes, section));
    show(nodes[0].path);
  }

  function handleKey(event: KeyboardEvent): void {
    const next = stepOption(event, active, places.length);
    if (next !== undefined) setActive(next);
  }

  return (
    <FormDialog
      {...props}
      title={`Move ${nameOf(nodes)}`}
      description="Whatever is beneath goes along. No address changes, only the menus."
      confirm="Move"
      onSubmit={move}
    >
      {(errorAt) => (
        <Field
          label="New parent"
          error={errorAt("section")}
          hint={
            found.length === 0
              ? "Nothing matches."
              : found.length > PLACES_SHOWN && "Search to see more."
          }
        >
          {(control) => (
            <>
              <Input
                {...control}
                role="combobox"
                autoComplete="off"
                aria-expanded
                aria-controls={listId}
                aria-activedescendant={places.length > 0 ? `${listId}-${active}` : undefined}
                placeholder="Search titles and addresses"
                value={search}
                onKeyDown={handleKey}
                onChange={(event) => {
                  setSearch(event.target.value);
                  setActive(0);
                }}
              />
              <Options
                id={listId}
                aria-label="Possible parents"
                active={active}
                onChoose={setActive}
                className="h-64"
                options={places.map((place) => (
                  <span key={place.path} className="flex items-baseline gap-2">
                    <span className="max-w-full shrink-0 truncate font-medium">
                      {labelOf(place)}
                    </span>
                    <span className="truncate text-xs text-muted">
                      {place.parent?.parent && `in ${trailTo(place.parent, labelOf)}`}
                    </span>
                  </span>
                ))}
              />
            </>
          )}
        </Field>
      )}
    </FormDialog>
  );
}

/** Everything but the pages that move: sections before plain pages, and the nearest to home first. */
function placesFor(nodes: EditedTopic[], all: EditedTopic[]): EditedTopic[] {
  const moving = new Set(withAllBeneath(nodes));
  const isPlain = (node: EditedTopic): number =>
    Number(node.children.length === 0 && !node.page?.linkless);
  return all
    .filter((node) => !moving.has(node) && !isLink(node))
    .sort((one, other) => isPlain(one) - isPlain(other) || one.level - other.level);
}
