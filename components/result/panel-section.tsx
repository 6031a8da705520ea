import type { MouseEvent, ReactElement, ReactNode } from "react";
interface PanelSectionProps {
  title: ReactNode;
  description?: ReactNode;
  children?: ReactNode;
}

/** One part of the Plan's side panel. */
export function PanelSection({ title, description, children }: PanelSectionProps): ReactElement {
  return (
    <section className="grid grid-cols-1 gap-3 p-4">
      <div>
        <h3 className="font-semibold">{title}</h3>
        {description && <p className="mt-0.5 text-xs text-muted">{description}</p>}
      </div>
      {children}
    </section>
  );
}

/** For a button that goes away once it has worked, and would take the keyboard's focus with it. */
export function keepFocusInPanel({ currentTarget }: MouseEvent): void {
  currentTarget.closest<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
}
