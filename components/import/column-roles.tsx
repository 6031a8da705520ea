"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/input";
import type { ColumnReport } from "@/lib/import/reading/report";
import { ROLE_LABELS, ROLES, type Role } from "@/lib/import/reading/roles";
import { countOf } from "@/lib/plan/words";

/** A crawl has seventy columns. Past this many, the unused ones wait behind a button. */
const FEW_COLUMNS = 9;

interface ColumnRolesProps {
  columns: ColumnReport[];
  /** The planner's own choices, by the column's letter. */
  chosen: Record<string, Role>;
  onChange: (chosen: Record<string, Role>) => void;
}

export function ColumnRoles({ columns, chosen, onChange }: ColumnRolesProps): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const shown = columns.filter(
    ({ letter, role }) =>
      showsAll || columns.length <= FEW_COLUMNS || role !== "ignore" || letter in chosen,
  );

  function choose(letter: string, role: Role): void {
    // Only levels can have several columns, so any other role leaves the column that had it.
    const others = Object.entries(chosen).map(([other, had]) => [
      other,
      had === role && role !== "level" ? "ignore" : had,
    ]);
    onChange({ ...Object.fromEntries(others), [letter]: role });
  }

  return (
    <>
      <div className="grid grid-cols-2 gap-x-3 gap-y-4 sm:grid-cols-3">
        {shown.map(({ letter, heading, example, role }) => (
          <Field
            key={letter}
            className="grid-cols-1 [&>label]:truncate [&>p]:truncate"
            label={heading || `Column ${letter}`}
            hint={example || "Empty"}
          >
            {(control) => (
              <Select
                {...control}
                value={chosen[letter] ?? role}
                className={
                  (chosen[letter] ?? role) === "ignore" ? "[&>select]:text-muted" : undefined
                }
                onChange={(event) => choose(letter, event.target.value as Role)}
              >
                {ROLES.map((option) => (
                  <option key={option} value={option}>
                    {ROLE_LABELS[option]}
                  </option>
                ))}
              </Select>
            )}
          </Field>
        ))}
      </div>
      {(showsAll || shown.length < columns.length) && (
        <Button
          size="sm"
          variant="ghost"
          className="-ml-2.5 justify-self-start"
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll
            ? "Hide unused columns"
            : `Show ${countOf(columns.length - shown.length, "unused column")}`}
        </Button>
      )}
    </>
  );
}
