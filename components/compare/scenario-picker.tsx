"use client";

import { useRouter } from "next/navigation";
import { useOptimistic, useTransition, type ReactElement } from "react";
import { Card } from "@/components/ui/card";
import { Checkbox, Select } from "@/components/ui/input";
import { Spinner } from "@/components/ui/spinner";
import type { ScenarioInfo } from "@/lib/server/scenarios/reads";

/** Kept in the address, so that a comparison can be linked to. */
interface Selection {
  show: string[];
  against: string | undefined;
}

interface ScenarioPickerProps {
  scenarios: ScenarioInfo[];
  selection: Selection;
}

export function ScenarioPicker({ scenarios, selection }: ScenarioPickerProps): ReactElement {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  const [{ show, against }, setSelection] = useOptimistic(selection);

  function select(next: Selection): void {
    startTransition(() => {
      setSelection(next);
      router.replace(`?show=${next.show.join()}&against=${next.against ?? ""}`, { scroll: false });
    });
  }

  return (
    <Card className="flex flex-wrap items-center justify-between gap-x-8 gap-y-3 px-4 py-3 sm:px-5">
      <fieldset className="flex min-w-0 flex-wrap gap-x-5 gap-y-2">
        <legend className="sr-only">Scenarios to compare</legend>
        {scenarios.map(({ id, name, result }) => (
          <Checkbox
            key={id}
            label={result ? name : `${name} (not solved)`}
            className={result ? "font-medium wrap-anywhere" : "wrap-anywhere text-muted"}
            disabled={!result}
            checked={show.includes(id)}
            onChange={({ target }) =>
              select({
                show: target.checked ? [...show, id] : show.filter((other) => other !== id),
                against,
              })
            }
          />
        ))}
      </fieldset>
      <div className="flex min-w-0 items-center gap-2 text-muted">
        {isPending && <Spinner />}
        <label htmlFor="against" className="whitespace-nowrap">
          Measure against
        </label>
        <Select
          id="against"
          className="max-w-60"
          value={against}
          onChange={({ target }) => select({ show, against: target.value })}
        >
          {scenarios
            .filter(({ id }) => show.includes(id))
            .map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
        </Select>
      </div>
    </Card>
  );
}
