"use client";

import { use, type ReactElement } from "react";
import { SessionContext } from "@/components/scenarios/use-scenario";
import { Button, ButtonLink } from "@/components/ui/button";
import { isAsDrawn } from "@/lib/analysis/figures/settings-words";
import type { Settings } from "@/lib/plan/schema";
import { useSolved, type ResultSource } from "./use-solved";

interface FirstResultProps {
  source: ResultSource;
  /** As they are stored. */
  settings: Settings;
  canEdit: boolean;
}

/** In place of the headline, for a result with no limits or gains to report: the next step. */
export function FirstResult({ source, settings, canEdit }: FirstResultProps): ReactElement {
  const session = use(SessionContext);
  const { data: solved } = useSolved(source);
  const isImprove = settings.layout === "improve";
  const project = `/projects/${source.projectId}`;

  function nextStep(): { advice: string; button: ReactElement } {
    if (isAsDrawn(settings)) {
      return {
        advice:
          "Nothing moves unless you move it. Advice finds the few changes that would bring important pages nearer.",
        button: (
          <Button onClick={() => session?.change({ maxChanges: null })}>Ask for advice</Button>
        ),
      };
    }
    if (isImprove) {
      return {
        advice:
          "Add an analytics report, or give pages a limit, to see which few changes would help most.",
        button: (
          <ButtonLink variant="primary" href={`${project}/import`}>
            Add analytics
          </ButtonLink>
        ),
      };
    }
    if (solved?.plan.pages.some(({ visits }) => visits)) {
      const improve = (): void => session?.change({ layout: "improve" });
      return {
        advice:
          "To keep today’s menus instead, let your visits show which few changes would save the most clicks.",
        button: (
          <Button variant="primary" onClick={improve}>
            Find those changes
          </Button>
        ),
      };
    }
    return {
      advice:
        "Give the pages that matter a limit, the most clicks from home, and the menus will be arranged around them.",
      button: (
        <ButtonLink variant="primary" href="?view=table">
          Give pages a limit
        </ButtonLink>
      ),
    };
  }

  const { advice, button } = nextStep();
  return (
    <div className="grid justify-items-start gap-3">
      <div>
        <h2 className="text-base font-semibold tracking-tight">
          {isAsDrawn(settings)
            ? "The menus are as you drew them."
            : isImprove
              ? "No change is advised yet."
              : "Here are your new menus."}
        </h2>
        {solved && (
          <p className="mt-0.5 text-muted">{canEdit ? advice : "No page has a limit yet."}</p>
        )}
      </div>
      {solved && canEdit && button}
    </div>
  );
}
