import { useMemo, useState, type ReactElement } from "react";
import { Checkbox } from "@/components/ui/input";
import { deletePages, withAllBeneath, type Beneath } from "@/lib/editing/delete-pages";
import type { EditedTopic } from "@/lib/editing/page-tree";
import { titleOf } from "@/lib/plan/topic-tree";
import { countOf } from "@/lib/plan/words";
import { useEditing } from "../editing-context";
import { nameOf } from "../messages";
import { FormDialog, type TaskProps } from "./form-dialog";

export function DeleteDialog({
  nodes,
  ...props
}: TaskProps & { nodes: EditedTopic[] }): ReactElement {
  const { editor, tree } = useEditing();
  const [beneath, setBeneath] = useState<Beneath>("keep");
  const all = useMemo(() => withAllBeneath(nodes), [nodes]);
  const others = all.length - nodes.length;
  const doomed = nameOf(beneath === "delete" ? all : nodes);
  const above =
    nodes.length === 1 && nodes[0].parent ? titleOf(nodes[0].parent) : "the section above";

  const option = (value: Beneath, label: string, hint: string): ReactElement => (
    <Checkbox
      type="radio"
      name="beneath"
      label={label}
      hint={hint}
      checked={beneath === value}
      onChange={() => setBeneath(value)}
    />
  );

  return (
    <FormDialog
      {...props}
      danger
      title={`Delete ${nameOf(nodes)}?`}
      description="This changes the plan for all scenarios, not your website, and you can undo it."
      confirm={nodes.length > 1 || beneath === "delete" ? `Delete ${doomed}` : "Delete"}
      onSubmit={() => editor.change(`Delete ${doomed}`, deletePages(tree, nodes, beneath))}
    >
      {() =>
        others > 0 && (
          <fieldset className="grid gap-3">
            <legend className="mb-2 font-medium">
              What about the {countOf(others, "page")} beneath?
            </legend>
            {option("keep", "Keep", `Moved up to ${above}, with the same addresses and owners.`)}
            {option("delete", "Delete too", "Along with any limits, penalties and reasons.")}
          </fieldset>
        )
      }
    </FormDialog>
  );
}
