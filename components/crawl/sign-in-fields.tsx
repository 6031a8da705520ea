"use client";

import type { ReactElement } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { SignIn } from "@/lib/server/crawls/schema";

/** For a site behind the browser's own password prompt. */
export function SignInFields({
  value,
  onChange,
}: {
  value: SignIn | undefined;
  onChange: (signIn: SignIn | undefined) => void;
}): ReactElement {
  const { user = "", password = "" } = value ?? {};
  const set = (next: SignIn): void => onChange(next.user || next.password ? next : undefined);
  return (
    <>
      <Field label="The site’s user name" hint="For a preview behind the browser’s own prompt.">
        {(control) => (
          <Input
            {...control}
            autoComplete="off"
            value={user}
            onChange={({ target }) => set({ user: target.value, password })}
          />
        )}
      </Field>
      <Field
        label="The site’s password"
        hint="Sent only to this host, and forgotten when the crawl ends."
      >
        {(control) => (
          <Input
            {...control}
            type="password"
            autoComplete="new-password"
            value={password}
            onChange={({ target }) => set({ user, password: target.value })}
          />
        )}
      </Field>
    </>
  );
}
