"use client";

import type { ReactElement } from "react";
import { useHydrated } from "./use-hydrated";

/** A date and time in the reader's own time zone, which only the browser knows. */
export function LocalTime({ value }: { value: Date | string }): ReactElement {
  const date = new Date(value);
  const text = useHydrated()
    ? date.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })
    : date.toISOString().slice(0, 10);
  return <time dateTime={date.toISOString()}>{text}</time>;
}
