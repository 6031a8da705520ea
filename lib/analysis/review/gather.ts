import { groupBy } from "@/lib/plan/group-by";
import type { Fault } from "./finding";

/** More cases than this in one place are taken to have one cause. */
export const FEW = 3;

interface Gathering<Case, Place> {
  placeOf: (one: Case) => Place;
  alone: (one: Case) => Fault;
  together: (cases: Case[], place: Place) => Fault;
}

/** A fault for each case, but one for all the cases of a place that has many. */
export function gather<Case, Place extends object | string>(
  cases: Case[],
  { placeOf, alone, together }: Gathering<Case, Place>,
): Fault[] {
  return [...groupBy(cases, placeOf)].flatMap(([place, group]) =>
    group.length > FEW ? together(group, place) : group.map(alone),
  );
}
