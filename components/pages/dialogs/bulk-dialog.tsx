import { useMemo, useState, type ReactElement } from "react";
import { Field } from "@/components/ui/field";
import { Checkbox, Input, Select } from "@/components/ui/input";
import { withAllBeneath } from "@/lib/editing/delete-pages";
import { readField } from "@/lib/editing/fields";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import type { EditedTopic } from "@/lib/editing/page-tree";
import type { Values } from "@/lib/editing/schema";
import { countOf } from "@/lib/plan/words";
import { changeFields } from "../change-field";
import { useEditing } from "../editing-context";
import { nameOf } from "../messages";
import { OwnerInput } from "../owner-input";
import { PlaceSelect } from "../place-select";
import { readPlace } from "../places";
import { FormDialog, type TaskProps } from "./form-dialog";

const FIELDS = ["owner", "limit", "penalty"] as const;
const FLAGS = ["required", "pinned", "neverPromote"] as const;
type BulkField = (typeof FIELDS)[number];

/** What is typed for each field. Nothing leaves the field as it is, and null clears it. */
type Texts = Record<BulkField, string | null>;

export function BulkDialog({
  nodes,
  ...props
}: TaskProps & { nodes: EditedTopic[] }): ReactElement {
  const { editor, owners } = useEditing();
  const [texts, setTexts] = useState<Texts>({ owner: "", limit: "", penalty: "" });
  const [place, setPlace] = useState("");
  const [flags, setFlags] = useState<Record<string, string | undefined>>({});
  const [goesDeep, setGoesDeep] = useState(false);
  const all = useMemo(() => withAllBeneath(nodes), [nodes]);
  const targets = goesDeep ? all : nodes;

  function apply(): void {
    const values: Values = place ? readPlace(place) : {};
    for (const flag of FLAGS) if (flags[flag]) values[flag] = flags[flag] === "yes";
    for (const field of FIELDS) {
      const text = texts[field];
      if (text?.trim() !== "") Object.assign(values, readField(field, text ?? "", owners));
    }
    changeFields(editor, targets, values);
  }

  return (
    <FormDialog
      {...props}
      title={`Edit ${nameOf(targets)}`}
      description="What you leave empty stays as it is."
      confirm="Apply"
      onSubmit={apply}
    >
      {(errorAt) => (
        <>
          {FIELDS.map((field) => (
            <BulkInput
              key={field}
              field={field}
              text={texts[field]}
              error={errorAt(field)}
              onChange={(text) => setTexts({ ...texts, [field]: text })}
            />
          ))}
          <div className="grid grid-cols-2 gap-x-3 gap-y-4">
            <Field label={FIELD_NAMES.place}>
              {(control) => (
                <PlaceSelect
                  {...control}
                  value={place}
                  onChange={(event) => setPlace(event.target.value)}
                >
                  <option value="">No change</option>
                </PlaceSelect>
              )}
            </Field>
            {FLAGS.map((flag) => (
              <Field key={flag} label={FIELD_NAMES[flag]}>
                {(control) => (
                  <Select
                    {...control}
                    value={flags[flag] ?? ""}
                    onChange={(event) => setFlags({ ...flags, [flag]: event.target.value })}
                  >
                    <option value="">No change</option>
                    <option value="yes">Yes</option>
                    <option value="no">No</option>
                  </Select>
                )}
              </Field>
            ))}
          </div>
          {all.length > nodes.length && (
            <Checkbox
              label={`Include the ${countOf(all.length - nodes.length, "page")} beneath`}
              checked={goesDeep}
              onChange={(event) => setGoesDeep(event.target.checked)}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}

interface BulkInputProps {
  field: BulkField;
  text: string | null;
  error: string | undefined;
  onChange: (text: string | null) => void;
}

function BulkInput({ field, text, error, onChange }: BulkInputProps): ReactElement {
  const clears = text === null;
  const shared = {
    value: text ?? "",
    disabled: clears,
    placeholder: clears ? "Will be cleared" : "No change",
    className: "flex-1",
  };
  return (
    <Field label={FIELD_NAMES[field]} error={error}>
      {(control) => (
        <div className="flex items-center gap-3">
          {field === "owner" ? (
            <OwnerInput {...control} {...shared} onType={onChange} onPick={onChange} />
          ) : (
            <Input
              {...control}
              {...shared}
              inputMode="decimal"
              autoComplete="off"
              onChange={(event) => onChange(event.target.value)}
            />
          )}
          <Checkbox
            label="Clear"
            aria-label={`Clear the ${field}`}
            checked={clears}
            onChange={(event) => onChange(event.target.checked ? null : "")}
          />
        </div>
      )}
    </Field>
  );
}
