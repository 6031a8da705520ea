"use client";

import { ArrowRight } from "lucide-react";
import type { ReactElement, SubmitEvent } from "react";
import { crawlProjectAction } from "@/app/projects/new/actions";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { useAction } from "@/components/ui/use-action";
import { AddressInput } from "./address-input";

/** The first way to a project. */
export function AddressStart(): ReactElement {
  const { run, pending, failure } = useAction(crawlProjectAction);

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    run(String(new FormData(event.currentTarget).get("address")));
  }

  return (
    <Panel
      title="Start from your site's real menus"
      description="Clickplan reads the main menu, sidebars and footer as visitors see them today, and finds the few changes that help most."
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
      </form>
    </Panel>
  );
}
