import { clsx } from "clsx";
import type { ReactElement, ReactNode } from "react";
import { DisabledUntilReady } from "./disabled-until-ready";

const WIDTHS = { narrow: "max-w-3xl", normal: "max-w-6xl", full: "max-w-[110rem]" };

interface ScreenProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** Goes before the heading, such as links to its siblings. */
  above?: ReactNode;
  width?: keyof typeof WIDTHS;
  /** Takes the rest of the window, for content that scrolls by itself. */
  fill?: boolean;
  children: ReactNode;
}

/** A screen's main landmark, heading and margins. */
export function Screen({
  title,
  description,
  actions,
  above,
  width = "normal",
  fill = false,
  children,
}: ScreenProps): ReactElement {
  return (
    <main
      id="main"
      className={clsx(
        "mx-auto flex w-full flex-col gap-5 px-4 py-6 sm:px-6",
        WIDTHS[width],
        fill && "flex-1",
      )}
    >
      <DisabledUntilReady>
        {above}
        <div className="flex flex-wrap items-center justify-between gap-3">
          <div className="min-w-0 flex-1 basis-64">
            <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
            {description && <p className="mt-0.5 max-w-3xl text-muted">{description}</p>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
        {children}
      </DisabledUntilReady>
    </main>
  );
}
