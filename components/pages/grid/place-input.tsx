import { Popover } from "radix-ui";
import { useId, type ComponentProps, type ReactElement } from "react";
import { Input } from "@/components/ui/input";
import { PLACES } from "@/lib/plan/values";
import { OptionsPopover, stepOption } from "../options";
import { findPlace, PLACE_WORDS } from "../places";

interface PlaceInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  onType: (text: string) => void;
  onPick: (text: string) => void;
}

/** A cell that takes a place by its first letter, the arrow keys or a click in its list. */
export function PlaceInput({
  value,
  onType,
  onPick,
  onKeyDown,
  ...props
}: PlaceInputProps): ReactElement {
  const id = useId();
  const active = PLACES.findIndex((place) => place === findPlace(value));
  const isOpen = !props["aria-invalid"];
  return (
    <Popover.Root open={isOpen}>
      <Popover.Anchor className="grid min-w-0 flex-1">
        <Input
          {...props}
          role="combobox"
          autoComplete="off"
          aria-expanded={isOpen}
          aria-controls={isOpen ? id : undefined}
          aria-activedescendant={isOpen && active >= 0 ? `${id}-${active}` : undefined}
          value={value}
          onChange={(event) => onType(event.target.value)}
          onKeyDown={(event) => {
            const next = stepOption(event, active, PLACES.length);
            if (next === undefined) onKeyDown?.(event);
            else onType(PLACE_WORDS[PLACES[next]].name);
          }}
        />
      </Popover.Anchor>
      <OptionsPopover
        id={id}
        container={document.getElementById("main")}
        aria-label="Places"
        active={active}
        onChoose={(index) => onPick(PLACES[index])}
        options={PLACES.map((place) => (
          <span key={place} className="block">
            {PLACE_WORDS[place].name}
            <span className="block text-xs text-muted">{PLACE_WORDS[place].meaning}</span>
          </span>
        ))}
      />
    </Popover.Root>
  );
}
