"use client";

import { useState, type ReactElement } from "react";
import { Select } from "@/components/ui/input";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { Format, FormatName } from "@/lib/export/formats";
import { DownloadRow } from "./download-row";

interface DownloadChoiceProps {
  projectId: string;
  base: string | undefined;
  group: Format["group"];
  heading: string;
  /** As plain data, since the table of formats would bring every writer to the browser. */
  formats: ({ name: FormatName } & Pick<
    Format,
    "title" | "purpose" | "destination" | "fileName"
  >)[];
  /** Until the planner picks another, which this browser then remembers. */
  usual: FormatName;
}

/** One row for formats that do the same job, of which a site needs one. */
export function DownloadChoice({
  projectId,
  base,
  group,
  heading,
  formats,
  usual,
}: DownloadChoiceProps): ReactElement {
  const key = `clickplan-${group}-${projectId}`;
  const [picked, setPicked] = useState<string>();
  const remembered = useHydrated() ? localStorage.getItem(key) : null;
  const named = (wanted: string | null): (typeof formats)[number] | undefined =>
    formats.find(({ name }) => name === wanted);
  const { name, title, purpose, destination, fileName } =
    named(picked ?? remembered) ?? named(usual) ?? formats[0];

  function pick(value: string): void {
    localStorage.setItem(key, value);
    setPicked(value);
  }
  const picker = (
    <div className="grid gap-1.5">
      <h3 className="font-medium">{heading}</h3>
      <Select
        aria-label={`Format of the ${group}`}
        value={name}
        onChange={({ target }) => pick(target.value)}
      >
        {formats.map((one) => (
          <option key={one.name} value={one.name}>
            {one.title}
          </option>
        ))}
      </Select>
    </div>
  );
  return (
    <DownloadRow
      {...{ title, purpose, destination, fileName, picker }}
      href={base && `${base}/${name}`}
    />
  );
}
