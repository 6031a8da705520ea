import type { ComponentProps, ReactElement } from "react";
import { Select } from "@/components/ui/input";
import { PLACES } from "@/lib/plan/values";
import { PLACE_WORDS } from "./places";

/** `children` are options that come before the places. */
export function PlaceSelect({ children, ...props }: ComponentProps<"select">): ReactElement {
  return (
    <Select {...props}>
      {children}
      {PLACES.map((place) => (
        <option key={place} value={place}>
          {PLACE_WORDS[place].name}
        </option>
      ))}
    </Select>
  );
}
