"use client";

import { useState, type ReactElement } from "react";
import { createStudyAction } from "@/app/projects/[projectId]/test/actions";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Checkbox, Input } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";

export interface NewStudyProps {
  projectId: string;
  /** Today and the scenarios. */
  sources: { id: string; name: string }[];
  initial: { name: string; sources: string[]; like?: string };
  children: string;
}

/** A button that asks which menus to test, and leads on to the tasks. */
export function NewStudy({ children, ...props }: NewStudyProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" onClick={() => setOpen(true)}>
        {children}
      </Button>
      {isOpen && <Choice {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function Choice({
  projectId,
  sources,
  initial,
  onClose,
}: Omit<NewStudyProps, "children"> & { onClose: () => void }): ReactElement {
  const [study, setStudy] = useState(initial);
  const { run, pending, failure } = useAction(createStudyAction, onClose);
  const toggle = (id: string, isOn: boolean): void =>
    setStudy({
      ...study,
      sources: sources
        .map((one) => one.id)
        .filter((other) => (other === id ? isOn : study.sources.includes(other))),
    });
  return (
    <Dialog
      title="New study"
      description="Each person gets one set of menus, as they are now."
      onClose={onClose}
    >
      <form
        className="grid gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          run(projectId, study);
        }}
      >
        <Field label="Name">
          {(control) => (
            <Input
              {...control}
              value={study.name}
              onChange={({ target }) => setStudy({ ...study, name: target.value })}
            />
          )}
        </Field>
        <fieldset className="grid gap-2">
          <legend className="mb-1.5 font-medium">Menus to test</legend>
          {sources.map(({ id, name }) => (
            <Checkbox
              key={id}
              label={name}
              checked={study.sources.includes(id)}
              onChange={({ target }) => toggle(id, target.checked)}
            />
          ))}
        </fieldset>
        {failure && <Notice tone="bad">{failure.message}</Notice>}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={pending}>
            Make the study
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
