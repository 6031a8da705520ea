"use client";

import { useState, type ReactElement, type SubmitEvent } from "react";
import { readResultsAction } from "@/app/projects/[projectId]/test/actions";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import { sizeProblem } from "@/lib/import/bytes/size";
import type { NewStudyProps } from "./new-study";

/** A button that takes another tool's raw results. */
export function ReadResults({
  projectId,
  sources,
}: Pick<NewStudyProps, "projectId" | "sources">): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [tooLarge, setTooLarge] = useState<string>();
  const { run, pending, failure } = useAction(readResultsAction);
  const problem = tooLarge ?? (pending ? undefined : failure?.message);

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const files = (form.getAll("files") as File[]).filter(({ name }) => name);
    const excess = sizeProblem(files.reduce((sum, { size }) => sum + size, 0));
    setTooLarge(excess);
    if (!excess)
      run(projectId, {
        source: String(form.get("source")),
        files: files.map((content) => ({ name: content.name, content })),
      });
  }

  return (
    <>
      <Button onClick={() => setOpen(true)}>Read UXtweak results</Button>
      {isOpen && (
        <Dialog
          title="Read UXtweak results"
          description="Export a tree test’s raw results, as CSV or a workbook."
          onClose={() => setOpen(false)}
        >
          <form className="grid gap-4" onSubmit={send}>
            <Field
              label="The menus that were tested"
              hint="To read the test of another tree, start a project from that tree’s file."
            >
              {(control) => (
                <Select {...control} name="source">
                  {sources.map(({ id, name }) => (
                    <option key={id} value={id}>
                      {name}
                    </option>
                  ))}
                </Select>
              )}
            </Field>
            <Field label="Raw results">
              {(control) => (
                <input
                  {...control}
                  type="file"
                  name="files"
                  multiple
                  className="min-w-0 file:mr-3 file:rounded-lg file:bg-subtle file:px-3 file:py-2 file:font-medium"
                />
              )}
            </Field>
            {problem && <Notice tone="bad">{problem}</Notice>}
            <DialogActions>
              <Button type="submit" variant="primary" busy={pending}>
                Read the results
              </Button>
            </DialogActions>
          </form>
        </Dialog>
      )}
    </>
  );
}
