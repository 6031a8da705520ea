"use client";

import { ChevronDown } from "lucide-react";
import { createContext, use, useState, type ReactElement, type ReactNode } from "react";

export const Editable = createContext(false);

interface SettingsGroupProps {
  title: string;
  /** Shown beside the title, so that a folded group still says what it holds. */
  state?: string;
  open?: boolean;
  children: ReactNode;
}

export function SettingsGroup({ title, state, open, children }: SettingsGroupProps): ReactElement {
  const [startsOpen] = useState(open);
  return (
    <details open={startsOpen} className="group/settings">
      <summary className="flex list-none items-center gap-2 rounded-xl px-4 py-3 -outline-offset-2">
        <span className="mr-auto font-medium">{title}</span>
        {state && <span className="text-xs text-muted">{state}</span>}
        <ChevronDown className="text-muted group-open/settings:rotate-180" />
      </summary>
      <fieldset
        aria-label={title}
        disabled={!use(Editable)}
        className="grid min-w-0 gap-4 px-4 pb-4"
      >
        {children}
      </fieldset>
    </details>
  );
}
