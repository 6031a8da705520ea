import type { ReactElement } from "react";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/input";
import { ancestorsOf, type EditedTopic } from "@/lib/editing/page-tree";
import { isLink } from "@/lib/editing/set-values";
import { useEditing } from "../editing-context";
import { trailTo } from "../messages";

interface SectionFieldProps {
  /** It and the sections above it are on offer. */
  near: EditedTopic;
  /** The chosen section's path. */
  value: string;
  onChange: (path: string) => void;
}

/** Where something new goes. */
export function SectionField({ near, value, onChange }: SectionFieldProps): ReactElement {
  const { labelOf } = useEditing();
  const sections = [near, ...ancestorsOf(near)].filter((node) => !isLink(node)).reverse();
  return (
    <Field label="Beneath">
      {(control) => (
        <Select {...control} value={value} onChange={(event) => onChange(event.target.value)}>
          {sections.map((section) => (
            <option key={section.path} value={section.path}>
              {trailTo(section, labelOf)}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
}
