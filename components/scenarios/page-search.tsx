"use client";

import { useEffect, useState, type ReactElement } from "react";
import { searchPagesAction } from "@/app/projects/[projectId]/scenarios/actions";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Loading } from "@/components/ui/spinner";
import { attempt } from "@/components/ui/use-action";
import type { Outcome } from "@/lib/server/outcome";
import type { OverridablePage } from "@/lib/server/scenarios/overrides";

const TYPING_PAUSE_MS = 200;

interface PageSearchProps {
  projectId: string;
  onPick: (page: OverridablePage) => void;
}

export function PageSearch({ projectId, onPick }: PageSearchProps): ReactElement {
  const [text, setText] = useState("");
  const [found, setFound] = useState<Outcome<OverridablePage[]>>();

  // Next runs a screen's actions one after another, so answers cannot overtake each other.
  useEffect(() => {
    const search = (): void => void attempt(searchPagesAction(projectId, text)).then(setFound);
    const timer = setTimeout(search, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [projectId, text]);

  return (
    <>
      <Field label="Find a page by title or address" error={found?.ok ? undefined : found?.message}>
        {(control) => (
          <Input
            {...control}
            type="search"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        )}
      </Field>
      <div className="-mx-2 h-72 overflow-y-auto">
        {!found && <Loading />}
        {found?.ok && found.value.length === 0 && (
          <p role="status" className="py-16 text-center text-muted">
            No page matches.
          </p>
        )}
        <ul>
          {(found?.ok ? found.value : []).map((page) => (
            <li key={page.id}>
              <button
                type="button"
                onClick={() => onPick(page)}
                className="w-full rounded-lg px-2 py-1.5 text-left -outline-offset-2 hover:bg-subtle"
              >
                <span className="block truncate font-medium">{page.title}</span>
                <span className="block truncate text-xs text-muted">{page.path}</span>
              </button>
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}
