"use client";

import { useState, type ReactElement } from "react";
import { searchPagesAction } from "@/app/projects/[projectId]/scenarios/actions";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Loading } from "@/components/ui/spinner";
import { SEARCH_PAUSE_MS, useAnswer } from "@/components/ui/use-answer";
import type { OverridablePage } from "@/lib/server/scenarios/overrides";

interface PageSearchProps {
  projectId: string;
  onPick: (page: OverridablePage) => void;
}

export function PageSearch({ projectId, onPick }: PageSearchProps): ReactElement {
  const [text, setText] = useState("");
  const { value: found, failure } = useAnswer({
    key: text,
    ask: () => searchPagesAction(projectId, text),
    pauseMs: SEARCH_PAUSE_MS,
  });

  return (
    <>
      <Field label="Find a page by name or address" error={failure?.message}>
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
        {!found && !failure && <Loading />}
        {found?.length === 0 && (
          <p role="status" className="py-16 text-center text-muted">
            No page matches.
          </p>
        )}
        <ul>
          {found?.map((page) => (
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
