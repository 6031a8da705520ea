import { clsx } from "clsx";
import { useState, type ReactElement } from "react";
import { toast } from "sonner";
import { useAction } from "@/components/ui/use-action";
import type { NavigationEntry } from "@/lib/navigation/entry";
import type { Outcome } from "@/lib/server/outcome";

/** Saves an entry's label. Empty text gives it back its automatic one. */
export type Relabel = (item: NavigationEntry, label: string) => Promise<Outcome<unknown>>;

interface LabelInputProps {
  item: NavigationEntry;
  relabel: Relabel;
  className?: string;
}

/** A label that is typed over where it stands. Text that cannot be saved stays in the box. */
export function LabelInput({ item, relabel, className }: LabelInputProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  const { run, pending, failure } = useAction(
    (text: string) =>
      relabel(item, text.trim()).then((outcome) =>
        outcome.ok ? { ...outcome, value: text } : outcome,
      ),
    (saved) => setTyped((latest) => (latest === saved ? undefined : latest)),
    ({ message }) => toast.error(message, { id: "label" }),
  );

  function save(): void {
    if (typed === item.label) setTyped(undefined);
    else if (typed !== undefined && !pending) run(typed);
  }

  const isRefused = typed !== undefined && failure !== undefined;
  return (
    <input
      dir="auto"
      autoComplete="off"
      aria-label={`Label of ${item.label}`}
      aria-invalid={isRefused || undefined}
      aria-busy={pending}
      value={typed ?? item.label}
      onChange={(event) => setTyped(event.target.value)}
      // Only Enter sends a refused label again, as that may overwrite someone else's.
      onBlur={() => !isRefused && save()}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing) return;
        if (event.key === "Enter") save();
        if (event.key === "Escape" && typed !== undefined) {
          event.stopPropagation();
          setTyped(undefined);
        }
      }}
      className={clsx(
        "field-sizing-content h-6.5 max-w-full min-w-12 rounded-md border border-dashed border-line-strong bg-surface px-1.5 text-ink -outline-offset-1 hover:border-accent aria-invalid:border-bad aria-invalid:outline-bad",
        className,
      )}
    />
  );
}
