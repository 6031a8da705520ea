import type { PageEditor } from "@/lib/editing/editor";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import type { EditedTopic } from "@/lib/editing/page-tree";
import type { Field, Values } from "@/lib/editing/schema";
import { setValues, setValuesOfAll } from "@/lib/editing/set-values";
import { nameOf } from "./messages";

export function changeField(
  editor: PageEditor,
  node: EditedTopic,
  value: Values,
  seen?: Values,
): void {
  editor.change(labelOf([node], value), setValues(node, value, seen));
}

export function changeFields(editor: PageEditor, nodes: EditedTopic[], values: Values): void {
  editor.change(labelOf(nodes, values), setValuesOfAll(nodes, values));
}

function labelOf(nodes: EditedTopic[], values: Values): string {
  const fields = Object.keys(values).map((field) => FIELD_NAMES[field as Field].toLowerCase());
  return `Edit ${nameOf(nodes)} (${fields.join(", ")})`;
}
