"use client";

import { useState, type ReactElement } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { parseAddress } from "@/lib/import/text/addresses";
import type { ImportState } from "./use-import";

/** The site's address. The preview follows it once the field is left, not at every key. */
export function SiteField({ state, error }: { state: ImportState; error?: string }): ReactElement {
  const { prospect, choices, choose } = state;
  const [typed, setTyped] = useState(choices.site ?? "");
  const [isMistyped, setMistyped] = useState(false);
  const offer = prospect?.needsSite && !typed ? prospect.siteHint : undefined;

  function commit(text: string): void {
    const site = text.trim() || undefined;
    const isValid = !site || Boolean(parseAddress(site)?.host);
    setTyped(text);
    setMistyped(!isValid);
    if (isValid && site !== choices.site) choose({ site });
  }

  return (
    <Field
      label="Site address"
      error={isMistyped ? "Write it as in https://www.example.org." : error}
      hint={
        <>
          {prospect?.needsSite
            ? "These pages have only paths. Which site are they on?"
            : prospect && !prospect.site
              ? "Pages that are only planned need none."
              : "Enter another to change it. Pages of other sites are skipped."}{" "}
          {offer && (
            <button type="button" className="link" onClick={() => commit(offer)}>
              Use {offer}
            </button>
          )}
        </>
      }
    >
      {(control) => (
        <Input
          {...control}
          name="site"
          inputMode="url"
          autoComplete="off"
          spellCheck={false}
          placeholder={prospect?.site ?? "https://www.example.org"}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onBlur={() => commit(typed)}
        />
      )}
    </Field>
  );
}

/** What the field says at the moment that its form is sent. */
export function siteIn(form: HTMLFormElement): string | undefined {
  return String(new FormData(form).get("site") ?? "").trim() || undefined;
}
