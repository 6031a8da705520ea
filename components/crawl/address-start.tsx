"use client";

import { ArrowRight } from "lucide-react";
import { useState, type ReactElement, type SubmitEvent } from "react";
import { crawlProjectAction } from "@/app/projects/new/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { useAction } from "@/components/ui/use-action";
import type { SignIn } from "@/lib/server/crawls/schema";
import { AddressInput } from "./address-input";
import { SignInFields } from "./sign-in-fields";

/** The first way to a project. */
export function AddressStart(): ReactElement {
  const [signIn, setSignIn] = useState<SignIn>();
  const { run, pending, failure } = useAction(crawlProjectAction);

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    run({ address: String(new FormData(event.currentTarget).get("address")), signIn });
  }

  return (
    <Panel
      title="Start from your site's real menus"
      description="Clickplan reads the main menu, sidebars and footer as visitors see them today, and says what is wrong with them."
    >
      <form noValidate onSubmit={send}>
        <Field label="Website address" error={pending ? undefined : failure?.message}>
          {(control) => (
            <div className="flex flex-wrap gap-2">
              <AddressInput {...control} className="h-11 flex-1 basis-56 sm:text-base" />
              <Button
                type="submit"
                variant="primary"
                size="lg"
                busy={pending}
                className="max-sm:w-full"
              >
                <ArrowRight aria-hidden />
                Read the site
              </Button>
            </div>
          )}
        </Field>
        <details className="mt-3">
          <summary className="cursor-pointer text-muted">It is behind a password</summary>
          <div className="mt-3 grid gap-4 sm:grid-cols-2">
            <SignInFields value={signIn} onChange={setSignIn} />
          </div>
        </details>
      </form>
    </Panel>
  );
}
