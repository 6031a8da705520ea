"use client";

import {
  ChevronDown,
  History,
  Settings as SettingsIcon,
  Upload,
  type LucideIcon,
} from "lucide-react";
import type { ReactElement } from "react";
import { Dropdown, DropdownItem } from "@/components/ui/dropdown";
import { NavigationLink } from "./navigation-link";
interface ProjectMenuProps {
  projectId: string;
  name: string;
  canEdit: boolean;
}

/** The project's name, which opens the screens that are no step of the work. */
export function ProjectMenu({ projectId, name, canEdit }: ProjectMenuProps): ReactElement {
  const item = (segment: string, Icon: LucideIcon, label: string): ReactElement => (
    <DropdownItem asChild>
      <NavigationLink href={`/projects/${projectId}/${segment}`}>
        <Icon /> {label}
      </NavigationLink>
    </DropdownItem>
  );
  return (
    <Dropdown
      align="start"
      trigger={
        <button
          type="button"
          aria-label={`Project: ${name}`}
          className="-ml-1.5 flex h-8 min-w-0 items-center gap-1 rounded-lg px-1.5 hover:bg-subtle"
        >
          <span className="truncate">{name}</span> <ChevronDown className="text-muted" />
        </button>
      }
    >
      {item("activity", History, "Activity")}
      {canEdit && item("import", Upload, "Import")}
      {item("settings", SettingsIcon, "Settings")}
    </Dropdown>
  );
}
