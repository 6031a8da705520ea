import { useEffect, useEffectEvent, type KeyboardEvent, type ReactElement } from "react";
import { toast } from "sonner";
import { Field } from "@/components/ui/field";
import { Checkbox, Input, Textarea } from "@/components/ui/input";
import { isNumeric } from "@/lib/editing/fields";
import { FIELD_NAMES, PAGE_FIELDS, type FieldWhere } from "@/lib/plan/page-fields";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { valuesOf } from "@/lib/editing/set-values";
import { changeField } from "../change-field";
import { useEditing } from "../editing-context";
import { OwnerInput } from "../owner-input";
import { textOf, useTyping, type TextField } from "../use-typing";

interface SavedFieldProps {
  node: EditedTopic;
  field: Exclude<TextField, "place">;
  hint?: string;
  placeholder?: string;
}

/** Saves when it is left, like a cell of the table. */
export function SavedField({ node, field, hint, placeholder }: SavedFieldProps): ReactElement {
  const { canEdit, labelOf } = useEditing();
  const { openField, type, commit, cancel } = useTyping();

  // Closing the details removes the input without blurring it.
  const commitOnClose = useEffectEvent(() => {
    if (!commit())
      toast.error(`${FIELD_NAMES[field]} not changed: “${openField?.text}” is not valid.`);
  });
  useEffect(() => () => commitOnClose(), []);

  const isParagraph = PAGE_FIELDS[field].kind === "paragraph";
  const shared = {
    value: openField?.text ?? textOf(node, field, labelOf),
    placeholder,
    readOnly: !canEdit,
    onBlur: () => document.hasFocus() && commit(),
    onKeyDown(event: KeyboardEvent) {
      if (event.nativeEvent.isComposing) return;
      if (event.key === "Escape") cancel();
      if (event.key === "Enter" && !isParagraph) commit();
    },
  };
  const onChange = (event: { target: { value: string } }): void =>
    type(node, field, event.target.value);

  return (
    <Field label={FIELD_NAMES[field]} hint={hint} error={openField?.error}>
      {(control) => {
        if (isParagraph) return <Textarea {...control} {...shared} rows={3} onChange={onChange} />;
        if (field !== "owner" || !canEdit) {
          const inputMode = isNumeric(field) ? "decimal" : undefined;
          return (
            <Input
              {...control}
              {...shared}
              inputMode={inputMode}
              autoComplete="off"
              onChange={onChange}
            />
          );
        }
        return (
          <OwnerInput
            {...control}
            {...shared}
            onType={(text) => type(node, field, text)}
            onPick={(name) => {
              type(node, field, name);
              commit();
            }}
          />
        );
      }}
    </Field>
  );
}

interface SavedFlagProps {
  node: EditedTopic;
  field: FieldWhere<{ editable: true; kind: "flag" }>;
  hint: string;
}

export function SavedFlag({ node, field, hint }: SavedFlagProps): ReactElement {
  const { editor, canEdit } = useEditing();
  return (
    <Checkbox
      label={FIELD_NAMES[field]}
      hint={hint}
      disabled={!canEdit}
      checked={valuesOf(node)[field] ?? false}
      onChange={(event) => changeField(editor, node, { [field]: event.target.checked })}
    />
  );
}
