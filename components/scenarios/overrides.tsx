"use client";

import { Plus } from "lucide-react";
import { useState, type ReactElement } from "react";
import { setOverrideAction } from "@/app/projects/[projectId]/scenarios/actions";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { countOf, formatNumber } from "@/lib/plan/words";
import type { OverridablePage, OverriddenPage } from "@/lib/server/scenarios/overrides";
import type { PageOverride } from "@/lib/server/scenarios/schema";
import { OverrideForm } from "./override-form";
import { PageSearch } from "./page-search";
import { SettingsGroup } from "./settings-group";

interface OverridesProps {
  projectId: string;
  scenarioId: string;
  overrides: OverriddenPage[];
  onSaved: () => void;
}

export function Overrides({
  projectId,
  scenarioId,
  overrides,
  onSaved,
}: OverridesProps): ReactElement {
  const [editing, setEditing] = useState<OverridablePage | "search">();
  const close = (): void => setEditing(undefined);

  return (
    <SettingsGroup
      title="Page overrides"
      state={overrides.length > 0 ? formatNumber(overrides.length) : "None"}
      open={overrides.length > 0}
    >
      <p className="-mt-2 text-xs text-muted">
        Try another limit or penalty for a page here. What its owner entered stays as it is.
      </p>
      <ul className="-mx-2 -my-2 empty:hidden">
        {overrides.map(({ page, override }) => (
          <li key={page.id}>
            <button
              type="button"
              onClick={() => setEditing(page)}
              className="w-full rounded-lg px-2 py-1.5 text-left enabled:hover:bg-subtle"
            >
              <span className="block truncate font-medium">{page.title}</span>
              <span className="text-xs text-muted">{describeOverride(override)}</span>
            </button>
          </li>
        ))}
      </ul>
      <Button size="sm" onClick={() => setEditing("search")}>
        <Plus />
        Override a page
      </Button>

      {editing && (
        <Dialog
          title={editing === "search" ? "Override a page" : editing.title}
          description={editing === "search" ? undefined : editing.path}
          onClose={close}
        >
          {editing === "search" ? (
            <PageSearch projectId={projectId} onPick={setEditing} />
          ) : (
            <OverrideForm
              page={editing}
              existing={overrides.find(({ page }) => page.id === editing.id)?.override}
              action={(override) => setOverrideAction(projectId, { id: scenarioId, override })}
              onDone={() => {
                close();
                onSaved();
              }}
            />
          )}
        </Dialog>
      )}
    </SettingsGroup>
  );
}

function describeOverride({ limit, penalty, required }: PageOverride): string {
  return [
    limit !== null && `Within ${countOf(limit, "click")}`,
    penalty !== null && `Penalty ${formatNumber(penalty)}`,
    required !== null && (required ? "Required" : "Not required"),
  ]
    .filter(Boolean)
    .join(" · ");
}
