import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/input";
import { useAction } from "@/components/ui/use-action";
import type { Outcome } from "@/lib/server/outcome";

interface TextFormProps {
  label: string;
  submit: string;
  send: (text: string) => Promise<Outcome<unknown>>;
  /** For a form that a button has opened: it takes the focus, and closes once it is sent. */
  onClose?: () => void;
}

/** A few lines of text. What cannot be sent stays in the box. */
export function TextForm({ label, submit, send, onClose }: TextFormProps): ReactElement {
  const [text, setText] = useState("");
  const { run, pending, failure } = useAction(send, () => {
    setText("");
    onClose?.();
  });
  return (
    <div className="grid grid-cols-1 gap-2">
      <Field label={label} error={failure?.message}>
        {(control) => (
          <Textarea
            {...control}
            // eslint-disable-next-line jsx-a11y/no-autofocus -- The button that had the focus has gone.
            autoFocus={Boolean(onClose)}
            dir="auto"
            rows={2}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        )}
      </Field>
      <div className="flex justify-end gap-2">
        {onClose && (
          <Button size="sm" onClick={onClose}>
            Cancel
          </Button>
        )}
        <Button size="sm" variant="primary" busy={pending} onClick={() => run(text)}>
          {submit}
        </Button>
      </div>
    </div>
  );
}
