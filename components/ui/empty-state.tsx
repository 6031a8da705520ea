import type { ReactElement, ReactNode } from "react";

interface EmptyStateProps {
  icon: ReactNode;
  title: ReactNode;
  heading?: "h1" | "h2" | "h3";
  actions?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({
  icon,
  title,
  heading: Heading = "h2",
  actions,
  children,
}: EmptyStateProps): ReactElement {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-6 py-14 text-center">
      <span className="grid size-11 place-items-center rounded-xl bg-accent-soft text-accent [&_svg]:size-5">
        {icon}
      </span>
      <Heading className="mt-4 text-base font-semibold">{title}</Heading>
      {children && <p className="mt-1 text-pretty text-muted">{children}</p>}
      {actions && <div className="mt-5 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}
