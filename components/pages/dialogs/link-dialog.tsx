import { useState, type ReactElement } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { readField } from "@/lib/editing/fields";
import { addLink } from "@/lib/editing/links";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import { useEditing } from "../editing-context";
import { PlaceSelect } from "../place-select";
import { readPlace } from "../places";
import type { AddDialogProps } from "./add-dialog";
import { FormDialog } from "./form-dialog";
import { SectionField } from "./section-field";

export function LinkDialog({ section, near, ...props }: AddDialogProps): ReactElement {
  const { editor, tree, site, show } = useEditing();
  const [form, setForm] = useState({ target: "", title: "", place: "menu", beneath: section.path });
  const bind = (name: keyof typeof form): object => ({
    value: form[name],
    onChange: (event: { target: { value: string } }) =>
      setForm({ ...form, [name]: event.target.value }),
  });

  function add(): void {
    const { title = "" } = readField("title", form.title);
    const link = {
      title,
      target: form.target,
      ...(form.place !== "menu" && readPlace(form.place)),
    };
    const { page, edits } = addLink(tree, tree.byPath.get(form.beneath) ?? section, link, site);
    editor.change(`Add a link to ${title || page.link}`, edits);
    show(page.path);
  }

  return (
    <FormDialog
      {...props}
      title="Add a link"
      description="To another site, or to a page that should be listed a second time."
      confirm="Add"
      onSubmit={add}
    >
      {(errorAt) => (
        <>
          <Field
            label={FIELD_NAMES.link}
            error={errorAt("target") ?? errorAt("address")}
            hint="A path such as /study/apply/, or a whole address."
          >
            {(control) => (
              <Input
                {...control}
                {...bind("target")}
                inputMode="url"
                autoCapitalize="none"
                autoComplete="off"
              />
            )}
          </Field>
          <Field
            label="Title"
            error={errorAt("title")}
            hint="Left empty, a link to a page has that page’s label."
          >
            {(control) => <Input {...control} {...bind("title")} autoComplete="off" />}
          </Field>
          <SectionField
            near={near}
            value={form.beneath}
            onChange={(beneath) => setForm({ ...form, beneath })}
          />
          <Field label={FIELD_NAMES.place}>
            {(control) => <PlaceSelect {...control} {...bind("place")} />}
          </Field>
        </>
      )}
    </FormDialog>
  );
}
