import type { ReactElement, ReactNode } from "react";
import { DisabledUntilReady } from "@/components/shell/disabled-until-ready";
import { Logo } from "@/components/shell/logo";
import { Card } from "@/components/ui/card";

interface AccountCardProps {
  title: ReactNode;
  description?: ReactNode;
  /** A line beneath the card. */
  footer?: ReactNode;
  children?: ReactNode;
}

/** The whole screen, for someone who is not in a project yet. */
export function AccountCard({
  title,
  description,
  footer,
  children,
}: AccountCardProps): ReactElement {
  return (
    <main className="mx-auto flex min-h-dvh max-w-md flex-col justify-center gap-6 px-4 pt-8 pb-24">
      <div className="text-center">
        <Logo />
      </div>
      <Card className="grid gap-5 p-6 sm:p-8">
        <div className="wrap-anywhere">
          <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
          {description && <p className="mt-1.5 text-pretty text-muted">{description}</p>}
        </div>
        <DisabledUntilReady>{children}</DisabledUntilReady>
      </Card>
      {footer && <p className="px-6 text-center text-balance text-muted">{footer}</p>}
    </main>
  );
}
