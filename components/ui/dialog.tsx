"use client";

import { clsx } from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useRef, useState, type ReactElement, type ReactNode } from "react";
import { IconButton } from "./button";

interface DialogProps {
  title: ReactNode;
  description?: ReactNode;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered, so that its state starts afresh each time. */
export function Dialog({ title, description, wide, onClose, children }: DialogProps): ReactElement {
  const content = useRef<HTMLDivElement>(null);
  const [opener] = useState(findOpener);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid place-items-center overflow-y-auto bg-scrim p-3">
          <Radix.Content
            {...(description ? {} : { "aria-describedby": undefined })}
            ref={content}
            onInteractOutside={(event) => holdsText(content.current) && event.preventDefault()}
            onCloseAutoFocus={() => opener?.focus()}
            className={clsx(
              "relative flex w-full min-w-0 flex-col gap-4 rounded-2xl border bg-surface p-5 shadow-2xl outline-none sm:p-6",
              wide ? "max-w-2xl" : "max-w-md",
            )}
          >
            <div className="pr-8 wrap-anywhere">
              <Radix.Title className="text-lg font-semibold">{title}</Radix.Title>
              {description && (
                <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>
              )}
            </div>
            {children}
            <IconButton label="Close" onClick={onClose} className="absolute top-4 right-4">
              <X />
            </IconButton>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function DialogActions({ children }: { children: ReactNode }): ReactElement {
  return <div className="mt-1 flex flex-wrap justify-end gap-2">{children}</div>;
}

/** Typed text, or a link that is shown once, must not be lost to a stray tap. */
function holdsText(dialog: HTMLElement | null): boolean {
  const fields = dialog?.querySelectorAll<HTMLInputElement>(
    "textarea, input:not([type=checkbox], [type=radio], [type=hidden], [type=search])",
  );
  return [...(fields ?? [])].some(({ value }) => value !== "");
}

/** Where focus returns. A menu's item is gone by then, so its menu's button stands in. */
function findOpener(): HTMLElement | null {
  const focused = globalThis.document?.activeElement;
  const menuButton = focused?.closest("[role=menu]")?.getAttribute("aria-labelledby");
  if (menuButton) return document.getElementById(menuButton);
  return focused as HTMLElement | null;
}
