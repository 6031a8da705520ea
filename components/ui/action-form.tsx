"use client";

import { Eye, EyeOff } from "lucide-react";
import {
  useEffect,
  useRef,
  useState,
  type ComponentProps,
  type ReactElement,
  type SubmitEvent,
} from "react";
import type { Outcome } from "@/lib/server/outcome";
import { Button, IconButton } from "./button";
import { DialogActions } from "./dialog";
import { Field } from "./field";
import { Input } from "./input";
import { Notice } from "./notice";
import { useAction } from "./use-action";

export type FormField<Name extends string> = ComponentProps<"input"> & {
  name: Name;
  label?: string;
  hint?: string;
};

interface ActionFormProps<Name extends string, Value> {
  /** One with no label is hidden. */
  fields: FormField<Name>[];
  action: (values: Record<NoInfer<Name>, string>) => Promise<Outcome<Value>>;
  /** The button's words. */
  submit: string;
  /** Stretches the button, for a form that is all there is on its screen. */
  wide?: boolean;
  onDone?: (value: Value) => void;
  onCancel?: () => void;
}

/** A few text fields and a server action. A failure shows beside its field, and clears nothing. */
export function ActionForm<Name extends string, Value>({
  fields,
  action,
  submit,
  wide,
  onDone,
  onCancel,
}: ActionFormProps<Name, Value>): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  const { run, pending, failure } = useAction(action, onDone);
  const faulty = fields.find(({ name, label }) => label && name === failure?.field);

  useEffect(() => form.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus(), [failure]);

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    run(Object.fromEntries(new FormData(event.currentTarget)) as Record<Name, string>);
  }

  return (
    <form ref={form} noValidate className="grid gap-4" onSubmit={send}>
      {fields.map(({ label, hint, ...input }) => {
        if (!label) return <input key={input.name} type="hidden" {...input} />;
        const Control = input.type === "password" ? PasswordInput : Input;
        const error = input.name === faulty?.name ? failure?.message : undefined;
        return (
          <Field key={input.name} label={label} hint={hint} error={error}>
            {(control) => <Control {...control} {...input} />}
          </Field>
        );
      })}
      {failure && !faulty && <Notice tone="bad">{failure.message}</Notice>}
      <DialogActions>
        {onCancel && <Button onClick={onCancel}>Cancel</Button>}
        <Button
          type="submit"
          variant="primary"
          busy={pending}
          className={wide ? "w-full" : undefined}
        >
          {submit}
        </Button>
      </DialogActions>
    </form>
  );
}

function PasswordInput(props: ComponentProps<"input">): ReactElement {
  const [shown, setShown] = useState(false);
  return (
    <span className="relative grid items-center">
      <Input {...props} type={shown ? "text" : "password"} className="pr-10" />
      <IconButton
        label="Show what is typed"
        aria-pressed={shown}
        onClick={() => setShown(!shown)}
        className="absolute right-0.5"
      >
        {shown ? <EyeOff /> : <Eye />}
      </IconButton>
    </span>
  );
}
