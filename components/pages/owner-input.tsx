import { Plus } from "lucide-react";
import { Popover } from "radix-ui";
import { useId, useState, type ComponentProps, type KeyboardEvent, type ReactElement } from "react";
import { Input } from "@/components/ui/input";
import { fold } from "@/lib/editing/filter";
import { useEditing } from "./editing-context";
import { OptionsPopover, stepOption } from "./options";

interface OwnerInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  onType: (text: string) => void;
  /** Called with the suggestion that a click, Enter or Tab takes, before any `onKeyDown`. */
  onPick: (name: string, by: "click" | "key") => void;
  /** Suggest at once, as in a cell that was opened by typing. */
  startOpen?: boolean;
}

/** Suggests the project's owners, and takes a new name as well. */
export function OwnerInput({
  value,
  onType,
  onPick,
  startOpen = false,
  onKeyDown,
  onBlur,
  ...props
}: OwnerInputProps): ReactElement {
  const { owners } = useEditing();
  const id = useId();
  const [anchor, setAnchor] = useState<Element | null>(null);
  const [wanted, setWanted] = useState(startOpen);
  const [moved, setMoved] = useState<number>();
  const names = suggest(owners, value.trim());
  const open = wanted && names.length > 0;
  const active = moved ?? (value.trim() ? Math.max(0, owners.indexOf(value.trim())) : -1);

  function pick(index: number, by: "click" | "key"): void {
    setWanted(false);
    setMoved(undefined);
    onPick(names[index], by);
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    const next = stepOption(event, active, names.length);
    if (next !== undefined) {
      setWanted(true);
      if (open) setMoved(next);
      return;
    }
    const takes = (event.key === "Enter" || event.key === "Tab") && !event.nativeEvent.isComposing;
    if (takes && open && active >= 0) {
      if (event.key === "Enter") event.preventDefault();
      pick(active, "key");
    }
    onKeyDown?.(event);
  }

  return (
    <Popover.Root open={open}>
      <Popover.Anchor ref={setAnchor} className="grid min-w-0 flex-1">
        <Input
          role="combobox"
          autoComplete="off"
          aria-autocomplete="list"
          aria-expanded={open}
          aria-controls={open ? id : undefined}
          aria-activedescendant={open && active >= 0 ? `${id}-${active}` : undefined}
          value={value}
          onChange={(event) => {
            setWanted(true);
            setMoved(undefined);
            onType(event.target.value);
          }}
          onClick={() => setWanted(true)}
          onKeyDown={handleKey}
          onBlur={(event) => {
            setWanted(false);
            onBlur?.(event);
          }}
          {...props}
        />
      </Popover.Anchor>
      <OptionsPopover
        container={anchor?.closest("[role=dialog], main")}
        onEscape={() => setWanted(false)}
        id={id}
        aria-label="Owners"
        active={active}
        onChoose={(index) => pick(index, "click")}
        options={names.map((name) => (
          <span key={name} className="flex min-w-0 items-center gap-1.5">
            {!owners.includes(name) && (
              <span className="flex shrink-0 items-center gap-1 text-accent">
                <Plus aria-hidden /> New owner:
              </span>
            )}
            <span className="truncate">{name}</span>
          </span>
        ))}
      />
    </Popover.Root>
  );
}

/** The owners whose name starts with the text, those with a later word that does, and a new one. */
function suggest(owners: string[], text: string): string[] {
  if (!text || owners.includes(text)) return owners;
  const holding = owners.filter((name) => fold(` ${name}`).includes(fold(` ${text}`)));
  const starting = holding.filter((name) => fold(name).startsWith(fold(text)));
  const isNew = !owners.some((name) => name.toLowerCase() === text.toLowerCase());
  return [...new Set([...starting, ...holding, ...(isNew ? [text] : [])])];
}
