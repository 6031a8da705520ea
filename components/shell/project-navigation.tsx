"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactElement } from "react";
import { NavigationLink } from "./navigation-link";

/** In the order of the work. Each opens at its first route, and holds the others. */
const PLACES = {
  Today: ["site", "import"],
  Plan: ["scenarios", "pages", "compare", "report"],
  Owners: ["owners"],
  Test: ["test"],
  Launch: ["export"],
};

export function ProjectNavigation({ projectId }: { projectId: string }): ReactElement {
  const current = useSelectedLayoutSegment() ?? "";
  return (
    <nav
      aria-label="Project"
      className="-mb-px flex max-lg:order-last max-lg:-mx-3 max-lg:min-w-full"
    >
      {Object.entries(PLACES).map(([label, segments]) => (
        <NavigationLink
          key={label}
          href={`/projects/${projectId}/${segments[0]}`}
          aria-current={segments.includes(current) ? "page" : undefined}
          className="flex h-10 items-center border-b-2 border-transparent px-3 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink lg:h-13"
        >
          {label}
        </NavigationLink>
      ))}
    </nav>
  );
}
