import type { ReactElement } from "react";
import { Field } from "@/components/ui/field";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { hasField } from "@/lib/editing/set-values";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import { placeOf } from "@/lib/plan/places";
import { changeField } from "../change-field";
import { useEditing } from "../editing-context";
import { PlaceSelect } from "../place-select";
import { PLACE_WORDS, readPlace } from "../places";
import { SavedField, SavedFlag } from "./saved-field";

/** What an entry is called in the menus, and where it may go. Only what applies to its place shows. */
export function NavigationFields({ node }: { node: EditedTopic }): ReactElement {
  const { editor, canEdit } = useEditing();
  const place = placeOf(node);
  const mayBePromoted = (place === "menu" && !node.page?.pinned) || place === "list";
  return (
    <>
      <SavedField
        node={node}
        field="label"
        hint={
          node.page?.label
            ? "Empty it for the automatic label."
            : "Its text in a menu. This one is automatic."
        }
      />
      <Field label={FIELD_NAMES.place} hint={`${PLACE_WORDS[place].meaning}.`}>
        {(control) => (
          <PlaceSelect
            {...control}
            disabled={!canEdit}
            value={place}
            onChange={({ target }) => changeField(editor, node, readPlace(target.value))}
          />
        )}
      </Field>
      {place === "menu" && (
        <SavedFlag node={node} field="pinned" hint="Keep it directly in its section’s menu." />
      )}
      {mayBePromoted && hasField(node, "neverPromote") && (
        <SavedFlag node={node} field="neverPromote" hint="Keep it somewhere in its section." />
      )}
      {place === "menu" && (node.children.length > 0 || node.page?.column) && (
        <SavedFlag
          node={node}
          field="column"
          hint="Its parent’s panel shows it open, so it costs no click."
        />
      )}
      {hasField(node, "opens") && (
        <SavedFlag
          node={node}
          field="opens"
          hint="Show the page’s sub-menu here, and not at its own entry."
        />
      )}
    </>
  );
}
