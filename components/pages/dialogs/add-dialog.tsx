import { useState, type ReactElement } from "react";
import { Field } from "@/components/ui/field";
import { Checkbox, Input } from "@/components/ui/input";
import { addPage } from "@/lib/editing/add-page";
import { readField } from "@/lib/editing/fields";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { titleFromPath } from "@/lib/plan/titles";
import { useEditing } from "../editing-context";
import { FormDialog, type TaskProps } from "./form-dialog";
import { SectionField } from "./section-field";

export interface AddDialogProps extends TaskProps {
  section: EditedTopic;
  near: EditedTopic;
}

export function AddDialog({ section, near, ...props }: AddDialogProps): ReactElement {
  const { editor, tree, site, show } = useEditing();
  const [form, setForm] = useState({ title: "", address: "", linkless: false });
  const [beneath, setBeneath] = useState(section.path);
  const [added, setAdded] = useState<string>();

  function add(): void {
    const { title = "" } = readField("title", form.title);
    const { page, edits } = addPage(
      tree,
      tree.byPath.get(beneath) ?? section,
      { ...form, title },
      site,
    );
    const name = title || titleFromPath(page.path);
    editor.change(`Add ${name}`, edits);
    show(page.path);
    setAdded(name);
    setForm({ ...form, title: "", address: "" });
  }

  return (
    <FormDialog
      {...props}
      title={form.linkless ? "Add a section" : "Add a page"}
      confirm="Add"
      again="Add and go on"
      onSubmit={add}
    >
      {(errorAt) => (
        <>
          <Field label="Title" error={errorAt("title")}>
            {(control) => (
              <Input
                {...control}
                autoComplete="off"
                value={form.title}
                onChange={(event) => setForm({ ...form, title: event.target.value })}
              />
            )}
          </Field>
          <Field
            label="Address"
            error={errorAt("address")}
            hint="Leave it empty for a page that is only planned."
          >
            {(control) => (
              <Input
                {...control}
                inputMode="url"
                autoCapitalize="none"
                autoComplete="off"
                disabled={form.linkless}
                value={form.linkless ? "" : form.address}
                onChange={(event) => setForm({ ...form, address: event.target.value })}
              />
            )}
          </Field>
          <SectionField near={near} value={beneath} onChange={setBeneath} />
          <Checkbox
            label="Heading only"
            hint="A section that groups pages, and is not a page itself."
            checked={form.linkless}
            onChange={(event) => setForm({ ...form, linkless: event.target.checked })}
          />
          <p role="status" className="truncate font-medium text-good empty:absolute">
            {added && `Added ${added}.`}
          </p>
        </>
      )}
    </FormDialog>
  );
}
