"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import { useEffect, useRef, type ReactElement } from "react";
import { NavigationLink } from "./navigation-link";

const SCREENS = [
  { segment: "site", label: "Today" },
  { segment: "pages", label: "Pages" },
  { segment: "owners", label: "Owners" },
  { segment: "scenarios", label: "Scenarios" },
  { segment: "compare", label: "Compare" },
  { segment: "export", label: "Launch" },
  { segment: "activity", label: "Activity" },
  { segment: "import", label: "Import", editorsOnly: true },
  { segment: "settings", label: "Settings" },
];

interface ProjectNavigationProps {
  projectId: string;
  canEdit: boolean;
}

export function ProjectNavigation({ projectId, canEdit }: ProjectNavigationProps): ReactElement {
  const current = useSelectedLayoutSegment();
  const nav = useRef<HTMLElement>(null);

  // On a phone the row is wider than the screen.
  useEffect(() => {
    const link = nav.current?.querySelector<HTMLElement>("[aria-current]");
    if (link) nav.current?.scrollTo({ left: link.offsetLeft - nav.current.clientWidth / 2 });
  }, [current]);

  return (
    <nav
      ref={nav}
      aria-label="Project"
      className="-mb-px flex overflow-x-auto max-lg:order-last max-lg:-mx-3 max-lg:min-w-full"
    >
      {SCREENS.filter((screen) => canEdit || !screen.editorsOnly).map(({ segment, label }) => (
        <NavigationLink
          key={segment}
          href={`/projects/${projectId}/${segment}`}
          aria-current={segment === current ? "page" : undefined}
          className="flex h-10 shrink-0 items-center border-b-2 border-transparent px-3 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink lg:h-13"
        >
          {label}
        </NavigationLink>
      ))}
    </nav>
  );
}
