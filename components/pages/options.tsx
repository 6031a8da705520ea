import { clsx } from "clsx";
import { Popover } from "radix-ui";
import {
  useEffect,
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";

interface OptionsProps extends ComponentProps<"div"> {
  id: string;
  options: ReactNode[];
  active: number;
  onChoose: (index: number) => void;
}

/** The list of a combobox. Focus stays in the input, which names `${id}-${active}` as its option. */
export function Options({
  id,
  options,
  active,
  onChoose,
  className,
  ...props
}: OptionsProps): ReactElement {
  useEffect(() => {
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [id, active]);

  return (
    <div
      {...props}
      id={id}
      role="listbox"
      tabIndex={-1}
      onMouseDown={(event) => {
        event.preventDefault();
        event.stopPropagation();
      }}
      className={clsx("overflow-y-auto rounded-xl border bg-surface p-1 text-ink", className)}
    >
      {options.map((option, index) => (
        <div
          key={index}
          id={`${id}-${index}`}
          role="option"
          tabIndex={-1}
          aria-selected={index === active}
          onMouseDown={() => onChoose(index)}
          className="cursor-pointer rounded-lg px-2.5 py-1.5 hover:bg-subtle aria-selected:bg-accent-soft"
        >
          {option}
        </div>
      ))}
    </div>
  );
}

interface OptionsPopoverProps extends OptionsProps {
  container: Element | null | undefined;
  onEscape?: () => void;
}

/** The list, floating beneath the anchor of the Popover that it is in. */
export function OptionsPopover({
  container,
  onEscape,
  ...options
}: OptionsPopoverProps): ReactElement {
  return (
    <Popover.Portal container={container}>
      <Popover.Content
        asChild
        role="listbox"
        align="start"
        sideOffset={4}
        collisionPadding={8}
        onOpenAutoFocus={(event) => event.preventDefault()}
        onCloseAutoFocus={(event) => event.preventDefault()}
        onEscapeKeyDown={onEscape}
      >
        <Options
          {...options}
          className="z-50 max-h-68 w-max max-w-xs min-w-(--radix-popover-trigger-width) text-sm shadow-lg"
        />
      </Popover.Content>
    </Popover.Portal>
  );
}

/** The option that an arrow key leads to. Undefined for any other key. */
export function stepOption(
  event: KeyboardEvent,
  active: number,
  count: number,
): number | undefined {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return undefined;
  event.preventDefault();
  return Math.max(0, Math.min(active + step, count - 1));
}
