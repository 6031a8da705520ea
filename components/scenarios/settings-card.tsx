"use client";

import { clsx } from "clsx";
import { ChevronDown, SlidersHorizontal } from "lucide-react";
import { createContext, use, useId, useState, type ReactElement, type ReactNode } from "react";
import { Card } from "@/components/ui/card";

const Editable = createContext(false);

/** Always open beside the result; on a narrow screen, folded above it. */
export function SettingsCard({
  editable,
  children,
}: {
  editable: boolean;
  children: ReactNode;
}): ReactElement {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  return (
    <Card role="region" aria-label="Settings of this scenario">
      <button
        type="button"
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setOpen(!isOpen)}
        className="flex w-full items-center gap-2 rounded-xl px-4 py-3 font-semibold lg:hidden"
      >
        <SlidersHorizontal className="text-muted" />
        Settings
        <ChevronDown className={clsx("ml-auto text-muted", isOpen && "rotate-180")} />
      </button>
      <div id={id} className={clsx("divide-y max-lg:border-t", !isOpen && "max-lg:hidden")}>
        <Editable value={editable}>{children}</Editable>
      </div>
    </Card>
  );
}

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
    <details open={startsOpen} className="group">
      <summary className="flex list-none items-center gap-2 rounded-xl px-4 py-3 -outline-offset-2">
        <span className="mr-auto font-semibold">{title}</span>
        {state && <span className="text-xs text-muted">{state}</span>}
        <ChevronDown className="text-muted group-open:rotate-180" />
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
