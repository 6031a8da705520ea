"use client";

import { Check } from "lucide-react";
import Link from "next/link";
import { useState, type ReactElement } from "react";
import { followAdviceAction } from "@/app/projects/[projectId]/test/actions";
import { Button } from "@/components/ui/button";
import { NameDialog } from "@/components/ui/name-dialog";
import { useToastAction } from "@/components/ui/use-action";
import type { AdviceInfo } from "@/lib/server/studies/advice";

interface AdviceProps {
  projectId: string;
  studyId: string;
  canEdit: boolean;
  /** The navigations' names. */
  names: string[];
}

export function AdviceList({
  advice,
  ...props
}: AdviceProps & { advice: AdviceInfo[] }): ReactElement {
  return (
    <ul aria-label="Advice" className="-my-2 divide-y">
      {advice.map((one) => (
        <AdviceRow
          key={JSON.stringify([one.variant, one.task, one.menu, one.section])}
          advice={one}
          {...props}
        />
      ))}
    </ul>
  );
}

function AdviceRow({
  advice,
  projectId,
  studyId,
  canEdit,
  names,
}: AdviceProps & { advice: AdviceInfo }): ReactElement {
  const { variant, task, menu, kind, sentence, page, scenario, isFollowed } = advice;
  const [isNaming, setNaming] = useState(false);
  const follow = (label?: string): ReturnType<typeof followAdviceAction> =>
    followAdviceAction(projectId, { id: studyId, variant, task, menu, label });
  const { run, pending } = useToastAction(follow);
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 py-3">
      <p className="min-w-0 flex-1 basis-72 wrap-anywhere">
        {sentence}
        <span className="block text-xs text-muted">
          Task {task}
          {names.length > 1 && `, with ${names[variant]}`}
        </span>
      </p>
      {isFollowed && scenario ? (
        <Link
          href={`/projects/${projectId}/scenarios/${scenario.id}`}
          className="flex items-center gap-1.5 font-medium text-good underline"
        >
          <Check aria-hidden />{" "}
          {kind === "list" ? `Listed in ${scenario.name}` : "Renamed in the plan"}
        </Link>
      ) : (
        canEdit &&
        page &&
        scenario && (
          <Button
            size="sm"
            busy={pending}
            onClick={() => (kind === "list" ? run() : setNaming(true))}
          >
            {kind === "list" ? "List it there" : "Rename it"}
          </Button>
        )
      )}
      {isNaming && (
        <NameDialog
          title={`Rename ${page?.label}`}
          description="The new label holds in every scenario."
          initial={page?.label}
          confirm="Rename"
          action={follow}
          onClose={() => setNaming(false)}
        />
      )}
    </li>
  );
}
