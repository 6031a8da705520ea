"use client";

import type { ReactElement } from "react";
import { Panel } from "@/components/ui/card";
import { FieldError } from "@/components/ui/field";
import { Checkbox } from "@/components/ui/input";
import { Paged } from "@/components/ui/paged";
import { Table, Td, Th } from "@/components/ui/table";
import type { Clash } from "@/lib/import/reading/report";
import { describeValue } from "@/lib/import/reading/report-words";
import { FIELD_NAMES } from "@/lib/plan/page-fields";
import { decodeEscapes } from "@/lib/plan/urls";

export function ClashPanel({ clashes }: { clashes: Clash[] }): ReactElement {
  return (
    <Panel
      title="Values that differ"
      description="These were entered in the project, perhaps by their owners, and the import says otherwise."
    >
      <Paged noun="values" items={clashes} size={8}>
        {(shown, start) => (
          <Table label="Values that differ">
            <thead>
              <tr>
                <Th>Page</Th>
                <Th>Field</Th>
                <Th>In the project</Th>
                <Th>In the import</Th>
              </tr>
            </thead>
            <tbody>
              {shown.map(({ path, field, before, after }, index) => (
                <tr key={start + index} className="align-top">
                  <Td className="min-w-28 wrap-anywhere">{decodeEscapes(path)}</Td>
                  <Td className="text-muted">{FIELD_NAMES[field]}</Td>
                  <Td>{describeValue(before)}</Td>
                  <Td>{describeValue(after)}</Td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Paged>
    </Panel>
  );
}

interface ClashChoiceProps {
  /** Undefined until the planner has chosen: an owner's answer is never replaced by default. */
  keepEntries: boolean | undefined;
  error: string | undefined;
  onChange: (keepEntries: boolean) => void;
}

export function ClashChoice({ keepEntries, error, onChange }: ClashChoiceProps): ReactElement {
  return (
    <fieldset className="grid gap-2">
      <legend className="mb-2 font-medium">Where values differ</legend>
      {[true, false].map((keeps) => (
        <Checkbox
          key={String(keeps)}
          type="radio"
          name="keepEntries"
          label={keeps ? "Keep what the project has" : "Use what the import says"}
          checked={keepEntries === keeps}
          onChange={() => onChange(keeps)}
        />
      ))}
      {error && <FieldError>{error}</FieldError>}
    </fieldset>
  );
}
