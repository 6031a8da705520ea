"use client";

import { GraduationCap, PackageOpen, PencilLine } from "lucide-react";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import {
  blankProjectAction,
  exampleProjectAction,
  openProjectFileAction,
} from "@/app/projects/new/actions";
import { NameDialog } from "@/components/ui/name-dialog";
import { Notice } from "@/components/ui/notice";
import { Spinner } from "@/components/ui/spinner";
import { useAction, useToastAction } from "@/components/ui/use-action";
import { sizeProblem } from "@/lib/import/bytes/size";
import type { Outcome } from "@/lib/server/outcome";

/** The ways to a project that need no list of pages. */
export function OtherStarts(): ReactElement {
  const example = useToastAction(exampleProjectAction);
  const [isNaming, setNaming] = useState(false);
  return (
    <>
      <Start
        icon={<GraduationCap />}
        title="Open the example"
        busy={example.pending}
        onClick={() => example.run()}
      >
        A made-up university whose departments all want to be one click from home.
      </Start>
      <Start icon={<PencilLine />} title="Start from nothing" onClick={() => setNaming(true)}>
        For a site that does not exist yet. Add its pages one by one.
      </Start>
      <ProjectFileStart />
      {isNaming && (
        <NameDialog
          title="Start from nothing"
          description="The project starts with a home page."
          confirm="Create project"
          action={blankProjectAction}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}

function ProjectFileStart(): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const { run, pending, failure } = useAction(async (file: File): Promise<Outcome> => {
    const message = sizeProblem(file.size);
    const outcome = message ? { ok: false as const, message } : await openProjectFileAction(file);
    return outcome.ok ? outcome : { ...outcome, message: `${file.name}: ${outcome.message}` };
  });
  return (
    <>
      <Start
        icon={<PackageOpen />}
        title="Open a project file"
        busy={pending}
        onClick={() => input.current?.click()}
      >
        A whole project that was downloaded from Clickplan, with its scenarios.
      </Start>
      <input
        ref={input}
        hidden
        type="file"
        onChange={({ target }) => {
          if (target.files?.length) run(target.files[0]);
          target.value = "";
        }}
      />
      {failure && !pending && <Notice tone="bad">{failure.message}</Notice>}
    </>
  );
}

interface StartProps {
  icon: ReactNode;
  title: string;
  busy?: boolean;
  onClick: () => void;
  children: ReactNode;
}

function Start({ icon, title, busy, onClick, children }: StartProps): ReactElement {
  return (
    <button
      type="button"
      aria-disabled={busy || undefined}
      onClick={busy ? undefined : onClick}
      className="flex gap-3 rounded-xl border bg-surface p-4 text-left shadow-xs hover:border-accent"
    >
      <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-accent-soft text-accent">
        {busy ? <Spinner /> : icon}
      </span>
      <span>
        <span className="block font-semibold">{title}</span>
        <span className="text-muted">{children}</span>
      </span>
    </button>
  );
}
