"use client";

import { use, type ReactElement } from "react";
import { SessionContext } from "@/components/scenarios/use-scenario";
import { Button, ButtonLink } from "@/components/ui/button";
import { useSolved, type ResultSource } from "./use-solved";

interface FirstResultProps {
  source: ResultSource;
  isImprove: boolean;
  canEdit: boolean;
}

/** In place of the headline, for a result with no limits or gains to report: the next step. */
export function FirstResult({ source, isImprove, canEdit }: FirstResultProps): ReactElement {
  const session = use(SessionContext);
  const { data: solved } = useSolved(source);
  const project = `/projects/${source.projectId}`;

  function nextStep(): { advice: string; button: ReactElement } {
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
        <ButtonLink variant="primary" href={`${project}/pages`}>
          Give pages a limit
        </ButtonLink>
      ),
    };
  }

  const { advice, button } = nextStep();
  return (
    <div className="flex min-h-13 flex-wrap items-center gap-x-8 gap-y-3">
      <div className="min-w-0 flex-1 basis-80">
        <h2 className="text-xl font-semibold tracking-tight">
          {isImprove ? "No change is advised yet." : "Here are your new menus."}
        </h2>
        {solved && (
          <p className="mt-0.5 text-muted">{canEdit ? advice : "No page has a limit yet."}</p>
        )}
      </div>
      {solved && canEdit && button}
    </div>
  );
}
