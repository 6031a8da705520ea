"use client";

import { startTransition, useOptimistic, type ReactElement } from "react";
import { excludeAction } from "@/app/projects/[projectId]/test/actions";
import { Badge } from "@/components/ui/badge";
import { Paged } from "@/components/ui/paged";
import { Table, Td, Th } from "@/components/ui/table";
import { useToastAction } from "@/components/ui/use-action";

import { formatNumber } from "@/lib/plan/words";
import type { Analysis } from "@/lib/server/studies/tasks";

interface PeopleProps {
  projectId: string;
  studyId: string;
  canEdit: boolean;
  names: string[];
}

const SHOWN = 10;

export function People({ people, ...props }: PeopleProps & Pick<Analysis, "people">): ReactElement {
  return (
    <Paged noun="people" items={people} size={SHOWN}>
      {(shown) => (
        <Table label="Participants">
          <thead>
            <tr>
              <Th>Participant</Th>
              <Th numeric>Found</Th>
              <Th numeric>Median time</Th>
              <Th numeric>Counted</Th>
            </tr>
          </thead>
          <tbody>
            {shown.map((person) => (
              <PersonRow key={person.number} person={person} {...props} />
            ))}
          </tbody>
        </Table>
      )}
    </Paged>
  );
}

function PersonRow({
  person,
  projectId,
  studyId,
  canEdit,
  names,
}: PeopleProps & { person: Analysis["people"][number] }): ReactElement {
  const { number, variant, panelId, attempts, successes, seconds, isHurried } = person;
  const [excluded, setExcluded] = useOptimistic(person.excluded);
  const { run } = useToastAction(excludeAction);
  const toggle = (): void =>
    startTransition(() => {
      setExcluded(!excluded);
      run(projectId, { id: studyId, number, excluded: !excluded });
    });
  return (
    <tr>
      <Th scope="row" className="wrap-anywhere">
        {number}{" "}
        <span className="font-normal text-muted">
          {[names.length > 1 && names[variant], panelId].filter(Boolean).join(" · ")}
        </span>{" "}
        {isHurried && <Badge tone="warn">Hurried</Badge>}
      </Th>
      <Td numeric>
        {successes} of {attempts}
      </Td>
      <Td numeric>{formatNumber(seconds)} s</Td>
      <Td numeric>
        <input
          type="checkbox"
          className="size-4 align-middle"
          aria-label={`Count participant ${number}`}
          checked={!excluded}
          disabled={!canEdit}
          onChange={toggle}
        />
      </Td>
    </tr>
  );
}
