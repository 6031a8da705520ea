"use client";

import { useRouter } from "next/navigation";
import { useOptimistic, useTransition, type ReactElement } from "react";
import { Select } from "@/components/ui/input";
import type { ScenarioName } from "@/lib/server/scenarios/reads";

interface ScenarioPickerProps {
  scenarios: ScenarioName[];
  selectedId: string;
}

export function ScenarioPicker({ scenarios, selectedId }: ScenarioPickerProps): ReactElement {
  const router = useRouter();
  const [shownId, setShownId] = useOptimistic(selectedId);
  const [, startTransition] = useTransition();

  function pick(id: string): void {
    startTransition(() => {
      setShownId(id);
      router.replace(`?scenario=${id}`, { scroll: false });
    });
  }

  return (
    <label className="flex items-center gap-2.5 font-medium">
      Scenario
      <Select
        className="w-64 font-normal"
        value={shownId}
        onChange={(event) => pick(event.target.value)}
      >
        {scenarios.map(({ id, name, chosen }) => (
          <option key={id} value={id}>
            {chosen ? `${name} (shown to owners)` : name}
          </option>
        ))}
      </Select>
    </label>
  );
}
